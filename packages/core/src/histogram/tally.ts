import { refuse } from '../input/errors';
import { accessor, toName, type Field } from '../input/field';
import { checkedWeights } from './bin';
import { countIn, type Sample } from './count';
import { checkedEdges, edgesOf, type BinEdgeOptions, type BinScale } from './edges';
import { checkedGroups, compareNames, sumEach, type HistogramGroup, type HistogramState, type Recount } from './state';
import { sourceOf, type Source } from './source';
import { column, holdsDates, toList } from './values';

/** What a histogram counts: values or rows, or else ready-made `edges` and `counts`. */
export interface HistogramData<Row> extends BinEdgeOptions {
  /** Numbers, dates or rows, in an array or a typed array. */
  data?: ArrayLike<Row> | null;
  /** The number or date in each row. Left out, the rows are the values. */
  value?: Field<NoInfer<Row>>;
  /** What each row counts for, in place of 1: a field, or a list as long as `data`. */
  weights?: Field<NoInfer<Row>> | (Exclude<ArrayLike<unknown>, string> & object);
  /** Splits each bin into groups, each in its own colour. */
  color?: Field<NoInfer<Row>>;
  /** The edges of ready-made bins, in place of `data`. */
  edges?: ArrayLike<number | Date>;
  /** The count in each ready-made bin. */
  counts?: ArrayLike<number>;
  /** Ready-made counts for each group, in place of `counts`. */
  groups?: readonly HistogramGroup[];
}

export interface Tally extends Pick<HistogramState, 'edges' | 'counts' | 'groups' | 'dates'> {
  skipped: number;
  outside: number;
  recount?: Recount;
  /** Left out where the counts are ready-made. */
  source?: Source;
  /** The groups that are in the data but left out. */
  hidden?: string[];
}

const MOST_GROUPS = 2000;
const MOST_CELLS = 2_000_000;

function readyMade<Row>(
  { edges: given, counts, groups: parts, data, bins, binWidth, domain, timeZone }: HistogramData<Row> & BinScale,
  hide?: ReadonlySet<string>,
): Tally {
  for (const [name, value] of Object.entries({ data, bins, binWidth, domain })) {
    if (value != null) refuse(name, 'left out when the counts are ready-made', value);
  }
  const edges = checkedEdges('edges', given!, timeZone);
  const all = parts && checkedGroups(parts, edges.length - 1);
  const groups = all?.filter(({ name }) => !hide?.has(name));
  const hidden = all?.map(({ name }) => name).filter((name) => hide?.has(name));
  const lists = groups?.map((group) => group.counts);
  return {
    edges,
    counts: ((hidden?.length ? undefined : counts) ?? (lists && sumEach(lists, edges.length - 1))) as number[],
    groups,
    hidden,
    dates: holdsDates(1, () => given![0]),
    skipped: 0,
    outside: 0,
  };
}

/** Gives each row the index of its group, with names in order. A row with no group has its value made dirty. */
function readGroups<Row>(rows: ArrayLike<Row>, color: Field<Row>, values: Float64Array): [string[], Uint16Array] {
  const read = accessor('color', color, rows);
  const found = new Map<string, number>();
  const groupOf = new Uint16Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const name = Number.isNaN(values[i]) ? undefined : toName(read(rows[i], i));
    if (name === undefined) values[i] = NaN;
    else groupOf[i] = found.get(name) ?? found.set(name, found.size).size - 1;
    if (found.size > MOST_GROUPS) refuse('color', 'a field within the limit of 2,000 groups', color);
  }
  const names = [...found.keys()].sort(compareNames);
  const ranks: number[] = [];
  names.forEach((name, rank) => (ranks[found.get(name)!] = rank));
  return [names, groupOf.map((index) => ranks[index])];
}

/** Does a histogram's statistics. Hidden groups have their say in the edges, so that hiding one moves no bin. */
export function tally<Row>(input: HistogramData<Row> & BinScale, hide?: ReadonlySet<string>): Tally {
  const { value, weights, color } = input;
  if (input.edges || input.counts || input.groups) return readyMade(input, hide);
  const rows = toList('data', input.data ?? []);
  const first: unknown = rows[0];
  const areRows = typeof first === 'object' && first !== null && !(first instanceof Date);
  const read = value != null || areRows ? accessor('value', value, rows) : (row: Row) => row;
  const dates = holdsDates(rows.length, (i) => read(rows[i], i));
  const isCopied = (value ?? color) != null || dates || input.scale === 'log';
  const sample: Sample = { values: isCopied ? column(rows, read, input) : rows };
  if (typeof weights === 'object') sample.weights = weights && checkedWeights(weights, rows.length);
  else if (weights !== undefined) sample.weights = column(rows, accessor('weights', weights, rows));
  let names: string[] | undefined;
  if (color != null) [names, sample.groupOf] = readGroups(rows, color, sample.values as Float64Array);
  sample.groupCount = names?.length;

  const edges = edgesOf(sample.values, input, dates);
  const bins = edges.length - 1;
  if (names && bins * names.length > MOST_CELLS) {
    refuse('bins × groups', 'within the limit of 2,000,000', bins * names.length);
  }
  const shown = <T>(list: T[]): T[] => list.filter((_, i) => !(names && hide?.has(names[i])));
  const { counts, skipped, outside } = countIn(sample, edges);
  return {
    edges,
    counts: sumEach(shown(counts), bins),
    groups: names && shown(names.map((name, i) => ({ name, counts: counts[i] }))),
    hidden: names?.filter((name) => hide?.has(name)),
    source: sourceOf(rows, sample, names, hide),
    dates,
    skipped,
    outside,
    recount: (others) => shown(countIn(sample, others, outside ? [edges[0], edges[bins]] : undefined).counts),
  };
}
