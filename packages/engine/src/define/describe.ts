import type { NumberFormats } from '@aquanim/core/format';
import { toName } from '@aquanim/core/input';
import type { Table } from '../access/data-table';
import type { Tip } from '../drawing/drawing';

/** How many data a summary reads out. */
const MOST_SPOKEN = 8;

/** A datum's plain fields, under the first that is text or else under its mark's key. */
export function listFields(datum: unknown, key: string, valueWord: string, formats: NumberFormats): Tip {
  const isRecord = Object(datum) === datum && !(datum instanceof Date);
  const fields: [string, unknown][] = isRecord ? Object.entries(datum as object) : [[valueWord, datum]];
  const heading = isRecord ? fields.find(([, value]) => typeof value === 'string') : undefined;
  const rows = fields.flatMap((field) => {
    const [name, value] = field;
    const isPlain = Object(value) !== value || value instanceof Date;
    const text = !isPlain ? undefined : Number.isFinite(value) ? formats.number(value as number) : toName(value);
    return field === heading || text === undefined ? [] : [[name, text] as const];
  });
  return { title: heading ? String(heading[1]) : key, rows };
}

export function tableOf(tips: readonly Tip[]): Table {
  const labels = [...new Set(tips.flatMap(({ rows }) => rows.map(([label]) => label)))];
  return {
    columns: ['', ...labels],
    rows: tips.map(({ title, rows }) => [title, ...labels.map((label) => new Map(rows).get(label) ?? '')]),
  };
}

export function summaryOf(tips: readonly Tip[]): string {
  const spoken = tips
    .slice(0, MOST_SPOKEN)
    .map(({ title, rows }) => `${title}: ${rows.map((row) => row.join(' ')).join(', ')}`);
  return spoken.join('; ') + (tips.length > MOST_SPOKEN ? '; …' : '');
}
