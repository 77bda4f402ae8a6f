/** Hands each name out once. A repeat gets -2, -3 and so on, passing over the `reserved` ones. */
export class UniqueNames {
  readonly #lastSuffix = new Map<string, number>();

  constructor(private readonly reserved = new Set<string>()) {}

  /** `isOwn` says that the caller is one of those who reserved the name. */
  claim(wanted: string, isOwn = false): string {
    const isTaken = (name: string) =>
      this.#lastSuffix.has(name) || (this.reserved.has(name) && !(isOwn && name === wanted));
    let [name, suffix] = [wanted, this.#lastSuffix.get(wanted) ?? 1];
    while (isTaken(name)) name = `${wanted}-${++suffix}`;
    if (this.#lastSuffix.has(wanted)) this.#lastSuffix.set(wanted, suffix);
    this.#lastSuffix.set(name, 1);
    return name;
  }
}
