import { wine, type Wine } from '#datasets/wine';
import type { ReactElement } from 'react';
import { Card } from '../ui/card';
import { MEASURES, type Measure } from './measures';

const meanOf = (rows: readonly Wine[], measure: Measure): number =>
  rows.reduce((sum, row) => sum + row[measure], 0) / rows.length;
const { format } = new Intl.NumberFormat('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

const RANGES = (Object.keys(MEASURES) as Measure[]).map((measure) => {
  const values = wine.map((row) => row[measure]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return { measure, overall: meanOf(wine, measure), place: (value: number) => (100 * (value - low)) / (high - low) };
});

interface ProfileProps {
  selection: readonly number[] | null;
  onClear(): void;
}

/** The mean of every measure over the selected wines, beside that over all of them. */
export function Profile({ selection, onClear }: ProfileProps): ReactElement {
  const rows = selection?.map((index) => wine[index]) ?? wine;
  return (
    <Card
      span={4}
      title={selection ? `${rows.length} of ${wine.length} wines` : `All ${wine.length} wines`}
      lead="Drag across the chart to select some. They stay selected in every picture."
    >
      <table className="profile">
        <caption>Means, each within its range. The tick is the mean of all wines.</caption>
        <tbody>
          {RANGES.map(({ measure, overall, place }) => {
            const mean = meanOf(rows, measure);
            return (
              <tr key={measure}>
                <th scope="row">{MEASURES[measure]}</th>
                <td aria-hidden>
                  <div>
                    <i style={{ left: `${place(overall)}%` }} />
                    <b style={{ left: `${place(mean)}%` }} />
                  </div>
                </td>
                <td>{format(mean)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <button type="button" className="button" disabled={!selection} onClick={onClear}>
        Clear selection
      </button>
    </Card>
  );
}
