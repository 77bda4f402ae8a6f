/** As the API makes a slug of a name, so that naming a term again finds it. */
export const slugOf = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}_+]+/gu)
    ?.join('-') ?? encodeURIComponent(name);

/** A code holds only ASCII. */
export const codeOf = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 100) ?? '';
