import type { Storyboard } from 'aquanim';
import type { Plan } from './charts/plan';

/** A value as JavaScript source. */
function literal(value: unknown): string {
  if (typeof value === 'string') return /['\\\p{C}]/u.test(value) ? JSON.stringify(value) : `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return `${value}`;
  const entries = Object.entries(value).map(
    ([key, each]) => `${/^[a-z]\w*$/i.test(key) ? key : literal(key)}: ${literal(each)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** A storyboard as a declaration, with a line for each key of each unit. */
function entranceOf({ version, units }: Storyboard): string[] {
  const lines = units.flatMap((unit) => [
    '    {',
    ...Object.entries(unit).map(([key, value]) => `      ${key}: ${literal(value)},`),
    '    },',
  ]);
  return ['', 'const entrance = storyboard({', `  version: ${version},`, '  units: [', ...lines, '  ],', '});'];
}

function attribute([name, value]: [string, unknown]): string {
  // A JSX string has no escapes, and reads &amp; as an entity.
  return typeof value === 'string' && !/["&\p{C}]/u.test(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`;
}

const withOptions = (first: string, options: object): string =>
  Object.keys(options).length > 0 ? `${first}, ${literal(options)}` : first;

/** A module that reads the file as the page did, and draws the same chart. */
export function jsxOf(
  component: string,
  { input, props }: Plan,
  fileName: string,
  readOptions: object,
  entrance?: Storyboard,
): string {
  const reader = input?.reader;
  const table = reader?.readsFile ? undefined : `await loadTable(${withOptions('await file.blob()', readOptions)})`;
  const read = table ? 'table' : 'await file.text()';
  const attributes = [
    input?.jsx,
    ...Object.entries(props)
      .filter(([, value]) => value !== undefined)
      .map(attribute),
    ...(entrance ? ['entrance={entrance}'] : []),
  ];
  return [
    `import { ${component}${entrance ? ', storyboard' : ''} } from 'aquanim';`,
    `import { ${[table && 'loadTable', reader?.name].filter(Boolean).join(', ')} } from 'aquanim/data';`,
    '',
    `const file = await fetch(${literal(`/${encodeURIComponent(fileName)}`)});`,
    ...(table ? [`const table = ${table};`] : []),
    ...(reader ? [`const ${reader.result} = ${reader.name}(${withOptions(read, reader.options)});`] : []),
    ...(entrance ? entranceOf(entrance) : []),
    '',
    'export const Chart = () => (',
    `  <${component}`,
    ...attributes.map((each) => `    ${each}`),
    '  />',
    ');',
  ].join('\n');
}
