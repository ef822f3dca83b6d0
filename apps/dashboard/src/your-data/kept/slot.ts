export interface Slot<T> {
  /** Where to write. */
  key: string;
  value?: T;
  /** What was passed over on the way there. */
  unreadable: unknown[];
}

/**
 * The first key under a name that is free, or holds something that `read` accepts. What cannot be read may be from a
 * later version, or be mended by hand, so it is passed over and never written on.
 */
export function findSlot<T>(name: string, get: (key: string) => unknown, read: (stored: unknown) => T): Slot<T> {
  const unreadable: unknown[] = [];
  for (;;) {
    const key = `aquanim/${unreadable.length}/${name}`;
    const stored = get(key);
    if (stored == null) return { key, unreadable };
    try {
      return { key, value: read(stored), unreadable };
    } catch {
      unreadable.push(stored);
    }
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
