/** A code from a location's name, which is then added to those that are taken. */
export function takeLocationCode(name: string, taken: Set<string>): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const stem = words?.join('-').slice(0, 80) ?? 'location';
  let code = stem;
  for (let count = 2; taken.has(code); count++) code = `${stem}-${count}`;
  taken.add(code);
  return code;
}
