import type { Storyboard } from 'aquanim';
import { attribute, chartLines, literal } from '../ui/source';
import type { Plan } from './charts/plan';

/** A storyboard as a declaration, with a line for each key of each unit. */
function entranceOf({ version, units }: Storyboard): string[] {
  const lines = units.flatMap((unit) => [
    '    {',
    ...Object.entries(unit).map(([key, value]) => `      ${key}: ${literal(value)},`),
    '    },',
  ]);
  return ['', 'const entrance = storyboard({', `  version: ${version},`, '  units: [', ...lines, '  ],', '});'];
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
    ...chartLines(component, attributes),
  ].join('\n');
}
