import { fileURLToPath } from 'node:url';
import proto from '@temporalio/proto';

const { History } = proto.temporal.api.history.v1;

export const HISTORIES = fileURLToPath(new URL('../histories/', import.meta.url));

/** Seals the payloads of the saved histories, and nothing else. */
export const HISTORY_SECRET = 'only for the saved histories of the tests';

/** What names the machine or the process. A failure's stack trace is sealed in its `encodedAttributes`. */
const LOCAL_FIELDS = [
  'identity',
  'stackTrace',
  'encodedAttributes',
  'binaryChecksum',
  'workerVersion',
  'buildId',
];

function scrub(key, value) {
  if (LOCAL_FIELDS.includes(key)) return undefined;
  return key === 'taskQueue' && value.normalName ? { ...value, name: 'sticky' } : value;
}

// The SDK's historyToJSON and historyFromJSON throw where npm has given each of its packages its own protobufjs.

/** One event on each line. */
export function historyToText(history) {
  const { events } = History.toObject(History.fromObject(history), {
    longs: String,
    enums: String,
    bytes: String,
  });
  return `{"events":[\n${events.map((event) => JSON.stringify(event, scrub)).join(',\n')}\n]}\n`;
}

export const historyFromText = (text) => History.fromObject(JSON.parse(text));
