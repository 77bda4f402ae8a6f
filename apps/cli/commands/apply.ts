import { readFileSync } from 'node:fs';
import { parse as parseYaml } from 'yaml';
import { parseInput } from '../../../shared/input/parse.js';
import { mapFields, refuseIfAny, Refusal, type Problem } from '../../../shared/problems.js';
import { SetupError } from '../../../shared/setup-error.js';
import { SECTIONS, storeFile, type Section } from '../../../shared/store/store-file.js';
import { callApi, findApi, type ApiTarget } from '../api-client.js';

type Content = Partial<Record<Section, unknown[]>>;

/** One request's share of a file, and where in each section it starts. */
interface Part {
  content: Content;
  offsets: Partial<Record<string, number>>;
}

const PART_ENTRIES = 2000;
const PART_BYTES = 1_000_000;
const APPLY = 'mutation ($store: JSON!) { applyStore(store: $store) { problems { code message field } } }';

function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.subarray(0, 2).toString('hex')] ?? 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function readStoreFile(file: string): Content {
  try {
    const text = decode(readFileSync(file));
    return ((/\.json$/i.test(file) ? JSON.parse(text) : parseYaml(text, { merge: true })) ?? {}) as Content;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: 'there is no such file.',
      ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not UTF-8. Save it as UTF-8.',
    };
    throw new SetupError(
      `Cannot read ${file}: ${causes[code ?? ''] ?? message.split('\n')[0]?.replace(/:$/, '.')}`,
    );
  }
}

/** Most files are one part, and so one transaction. A workflow's input has a size limit, so a large file is more. */
function splitIntoParts(content: Content): Part[] {
  const parts: Part[] = [];
  let [entries, bytes] = [Infinity, 0];
  for (const section of SECTIONS) {
    (content[section] ?? []).forEach((entry, index) => {
      const size = Buffer.byteLength(JSON.stringify(entry));
      if (entries >= PART_ENTRIES || bytes + size > PART_BYTES) {
        parts.push({ content: {}, offsets: {} });
        [entries, bytes] = [0, 0];
      }
      const part = parts.at(-1)!;
      part.offsets[section] ??= index;
      (part.content[section] ??= []).push(entry);
      [entries, bytes] = [entries + 1, bytes + size];
    });
  }
  return parts;
}

async function applyPart(api: ApiTarget, { content, offsets }: Part): Promise<void> {
  const { applyStore } = await callApi<{ applyStore: { problems: Problem[] } }>(api, APPLY, {
    store: content,
  });
  await mapFields(
    (field) =>
      field?.replace(
        /^(\w+)\.(\d+)/,
        (_all, section: string, index: string) => `${section}.${Number(index) + (offsets[section] ?? 0)}`,
      ),
    () => refuseIfAny(applyStore.problems),
  );
}

/** Gives a line that says what was applied. */
export async function applyFile(file: string, api: () => ApiTarget): Promise<string> {
  const content = readStoreFile(file);
  let [applied, parts] = [0, [] as Part[]];
  try {
    parseInput(storeFile, content);
    parts = splitIntoParts(content);
    for (const part of parts) {
      await applyPart(api(), part);
      applied++;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const faults = error.problems.map(
      ({ field, message }) => `${file}: ${field ? `${field}: ` : ''}${message}`,
    );
    const state =
      applied === 0
        ? 'Nothing was changed.'
        : `${applied} of ${parts.length} parts were applied. Mend the file and apply it again.`;
    throw new SetupError([...faults, state].join('\n'));
  }
  const counts = SECTIONS.filter((section) => content[section]?.length).map(
    (section) => `${section}: ${content[section]!.length}`,
  );
  return counts.length > 0 ? `Applied ${file} (${counts.join(', ')}).` : `${file} has nothing to apply.`;
}

export async function apply(file: string): Promise<void> {
  console.log(await applyFile(file, findApi));
}
