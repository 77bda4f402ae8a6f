import { parseInput } from '../../../shared/input/parse.js';
import { mapFields, refuseIfAny, Refusal, type Problem } from '../../../shared/problems.js';
import { SetupError } from '../../../shared/setup-error.js';
import { SECTIONS, storeFile } from '../../../shared/store/store-file.js';
import { callApi, findApi, type ApiTarget } from '../api-client.js';
import { splitIntoParts, type Part } from '../store-file/parts.js';
import { readStoreFile } from '../store-file/read.js';

const APPLY = 'mutation ($store: JSON!) { applyStore(store: $store) { problems { code message field } } }';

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
  const content = await readStoreFile(file);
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
