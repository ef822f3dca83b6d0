const COMMA_OUTSIDE_QUOTES = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;

/** Reads one of this folder's files. An empty cell is null, and numeric text a number. */
export function parse<Row>(csv: string): Row[] {
  const [columns, ...lines] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(COMMA_OUTSIDE_QUOTES));
  const cell = (text: string) =>
    text === '' ? null : Number.isNaN(Number(text)) ? text.replaceAll('"', '') : Number(text);
  return lines.map((cells) => Object.fromEntries(columns.map((name, i) => [name, cell(cells[i])])) as Row);
}
