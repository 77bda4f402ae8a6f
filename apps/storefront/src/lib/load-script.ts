const loading = new Map<string, Promise<void>>();

/** Loads a vendor's script once, unless asked `again`. After a failure, the next call tries again. */
export function loadScript(src: string, { again = false } = {}): Promise<void> {
  if (again || !loading.has(src)) {
    const script = Object.assign(document.createElement('script'), { src });
    const loaded = new Promise<void>((resolve, reject) => {
      script.onload = () => resolve();
      script.onerror = () => {
        loading.delete(src);
        reject(
          new Error(`${new URL(src).hostname} could not be reached. Check your connection, and try again.`),
        );
      };
    });
    loading.set(src, loaded);
    document.head.append(script);
  }
  return loading.get(src)!;
}
