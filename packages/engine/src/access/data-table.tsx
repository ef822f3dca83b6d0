import type { CSSProperties, ReactElement } from 'react';

/** A chart's data for screen readers. The first cell of each row is its header. */
export interface Table {
  columns: readonly string[];
  /** Rows past the limit that was asked for may be left out. */
  rows: readonly (readonly string[])[];
  /** How many rows there are in all, if some were left out. */
  total?: number;
}

/** Out of sight, but read by screen readers. */
export const UNSEEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  contain: 'strict',
  whiteSpace: 'nowrap',
};

/** A plain function, not a component, so that the rows are never props for React's development build to record. */
export function dataTable(name: string, table: Table, limit: number, more: (count: number) => string): ReactElement {
  const { columns, rows, total = rows.length } = table;
  const shown = rows.slice(0, limit);
  return (
    <table aria-label={name}>
      <thead>
        <tr>
          {columns.map((column, i) =>
            column ? (
              <th key={i} scope="col">
                {column}
              </th>
            ) : (
              <td key={i} />
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {shown.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, i) =>
              i > 0 ? (
                <td key={i}>{cell}</td>
              ) : (
                <th key={i} scope="row">
                  {cell}
                </th>
              ),
            )}
          </tr>
        ))}
        {total > shown.length && (
          <tr>
            <td colSpan={columns.length}>{more(total - shown.length)}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
