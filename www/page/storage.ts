// The browser's storage, which may be refused or full, and which a page in a frame leaves alone.

export interface Slot {
  /** Gives "" if there is nothing, or if it cannot be read. */
  read(): string;
  /** Says whether it could. An empty text removes the entry. */
  write(text: string): boolean;
}

export function storageSlot(browser: Window, kind: "localStorage" | "sessionStorage", key: string): Slot {
  const attempt = <T>(work: (storage: Storage) => T) => {
    try {
      return browser.parent === browser ? work(browser[kind]) : undefined;
    } catch {
      // Storage only ever holds a spare copy, so the page does without.
      return undefined;
    }
  };
  return {
    read: () => attempt((storage) => storage.getItem(key)) ?? "",
    write: (text) =>
      attempt((storage) => {
        if (text) storage.setItem(key, text);
        else storage.removeItem(key);
        return true;
      }) ?? false,
  };
}
