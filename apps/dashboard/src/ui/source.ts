// Writes the code that the pages offer to copy.

/** A value as JavaScript source. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return /['\\\p{C}]/u.test(value) ? JSON.stringify(value) : `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return `${value}`;
  const entries = Object.entries(value).map(
    ([key, each]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(each)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

export function attribute([name, value]: [string, unknown]): string {
  // A JSX string has no escapes, and reads &amp; as an entity.
  return typeof value === 'string' && !/["&\p{C}]/u.test(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`;
}

/** The lines of a component that renders one chart. */
export const chartLines = (component: string, attributes: readonly (string | undefined)[]): string[] => [
  'export const Chart = () => (',
  `  <${component}`,
  ...attributes.map((each) => `    ${each}`),
  '  />',
  ');',
];
