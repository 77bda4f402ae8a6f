import { SECTIONS } from '../../../shared/store/store-file.js';
import type { Content } from './read.js';

/** One request's share of a file, and where in each section it starts. */
export interface Part {
  content: Content;
  offsets: Partial<Record<string, number>>;
}

const PART_ENTRIES = 2000;
const PART_BYTES = 1_000_000;

/** Most files are one part, and so one transaction. A workflow's input has a size limit, so a large file is more. */
export function splitIntoParts(content: Content): Part[] {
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
