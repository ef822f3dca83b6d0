import { attribute, chartLines, literal } from '../ui/source';

const TABLES = ['data', 'edges', 'nodes'];

/** A module that draws a chart with these props. It shows the first `most` rows of each table. */
export function exampleCode(component: string, props: Record<string, unknown>, most = Infinity): string {
  const tables = TABLES.filter((name) => name in props).flatMap((name) => {
    const rows = props[name] as object[];
    const rest = rows.length > most ? [`  // ${rows.length - most} more rows, which are copied too`] : [];
    return [`const ${name} = [`, ...rows.slice(0, most).map((row) => `  ${literal(row)},`), ...rest, '];', ''];
  });
  const attributes = Object.entries(props).map(([name, value]) =>
    TABLES.includes(name) ? `${name}={${name}}` : attribute([name, value]),
  );
  return [`import { ${component} } from 'aquanim';`, '', ...tables, ...chartLines(component, attributes)].join('\n');
}
