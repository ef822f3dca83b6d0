/** Whether two pieces of plain data hold the same values. Functions are equal only to themselves. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof Map || a instanceof Set) return equal([...a], [...(b as Iterable<unknown>)]);
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [left, right] = [a, b] as ArrayLike<unknown>[];
    if (left.length !== right.length) return false;
    let i = 0;
    // A loop that meets only one kind of list is many times quicker.
    if (a instanceof Float64Array) while (i < a.length && a[i] === (b as Float64Array)[i]) i++;
    for (; i < left.length; i++) if (left[i] !== right[i] && !equal(left[i], right[i])) return false;
    return true;
  }
  const [left, right] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => equal(left[key], right[key]));
}
