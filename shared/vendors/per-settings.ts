/** Keeps what `make` gives, such as a client or a token, in this process until the store's settings change. */
export function perSettings<Config extends object, T>(make: (config: Config) => T): (config: Config) => T {
  const made = new WeakMap<Config, T>();
  return (config) => {
    if (!made.has(config)) made.set(config, make(config));
    return made.get(config)!;
  };
}
