/** A keyed hash, in the form that a uuid column takes. */
export const asUuid = (hash: string): string => hash.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
