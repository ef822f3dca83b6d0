import { lifeExpectancy } from '#datasets/life-expectancy';
import { penguins } from '#datasets/penguins';
import { unemployment } from '#datasets/unemployment';
import { wine } from '#datasets/wine';
import { converter, differenceCiede2000 } from 'culori';

export const deltaE = differenceCiede2000();
export const lightness = (color) => converter('lab65')(color).l;
export const pairsOf = (list) => list.flatMap((a, i) => list.slice(0, i).map((b) => [a, b]));

const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))].sort();

function scatter(rows, across, up, color) {
  const [x, y] = [across, up].map((field) => {
    const values = rows.map((row) => row[field]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return values.map((value) => (400 * (value - low)) / (high - low));
  });
  const names = distinct(rows, color);
  return { plots: [{ x, y, group: rows.map((row) => names.indexOf(row[color])) }] };
}

function race(rows, time, name, value, top) {
  const orders = distinct(rows, time).map((at) =>
    rows
      .filter((row) => row[time] === at)
      .sort((a, b) => b[value] - a[value])
      .slice(0, top),
  );
  const names = distinct(orders.flat(), name);
  return { stacks: orders.map((order) => order.map((row) => names.indexOf(row[name]))) };
}

const birds = penguins.filter(({ sex }) => sex).map((row) => ({ ...row, kind: `${row.species} ${row.sex}` }));
const industries = distinct(unemployment, 'industry');

/** Real charts, as the colour methods see them. */
export const CHARTS = {
  wine: scatter(wine, 'alcohol', 'flavanoids', 'class'),
  penguins: scatter(birds, 'bill_length_mm', 'body_mass_g', 'kind'),
  'stacked industries': {
    stacks: distinct(unemployment, 'month').map((month) =>
      unemployment.filter((row) => row.month === month).map((row) => industries.indexOf(row.industry)),
    ),
  },
  'a race of life expectancy': race(lifeExpectancy, 'year', 'country', 'life_expectancy', 10),
};
