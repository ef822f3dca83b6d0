/** A value as an error message quotes it. */
export const quote = (value: unknown): string => quoteAt(value, 0);

function quoteAt(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null || value instanceof Date) return String(value);
  if (!Array.isArray(value)) return 'an object';
  return value.length > 8 || depth > 2
    ? `a list of ${value.length}`
    : `[${value.map((item) => quoteAt(item, depth + 1)).join(', ')}]`;
}

/** Throws for a programmer's error, naming the argument, what would do and what it got. */
export function refuse(name: string, expected: string, got: unknown): never {
  throw new RangeError(`${name} must be ${expected}, got ${quote(got)}`);
}

/** Returns `value` if it is one of `choices`, and throws otherwise. */
export function oneOf<T>(name: string, value: T, choices: readonly unknown[]): T {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.map(quote).join(', ')}`, value);
}
