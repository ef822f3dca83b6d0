import { refuse } from '../input/errors';
import { seededRandom } from '../random/seeded';
import { partition, valueOf, type Actor, type StoryboardMark } from './cast';
import type { StoryboardGrouping, StoryboardValue } from './storyboard';

type Key = StoryboardValue | undefined;

let collator: Intl.Collator | undefined;

/** Numbers by size, and text as a person sorts it. The locale is fixed, so that a server and a browser agree. */
export function ascending(a: Key, b: Key): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(`${a}`, `${b}`);
}

/** One level of groups, in the order that they play. Marks without the field make one group, which comes last. */
export function groupsOf<M extends StoryboardMark>(marks: readonly M[], grouping: StoryboardGrouping): [Key, M[]][] {
  const { field, sortBy, sort = sortBy && 'ascending', seed = 0 } = grouping;
  const groups = [...partition(marks, (mark) => valueOf(mark, field))];
  if (typeof sort === 'object') {
    const byText = partition(groups, ([key]) => `${key}`);
    return [...new Set(sort.map(String))].flatMap((text) => byText.get(text) ?? []);
  }
  const random = seededRandom(seed);
  const rankOf = ([key, members]: [Key, M[]], index: number): Key => {
    if (!sort) return index;
    if (sort === 'random') return random();
    if (!sortBy) return key;
    const values = members.map((mark) => valueOf(mark, sortBy) ?? 0);
    return values.every((value) => typeof value === 'number') ? values.reduce((a, b) => a + b) : values[0];
  };
  const sign = sort === 'descending' ? -1 : 1;
  return groups
    .map((group, index) => ({ group, rank: rankOf(group, index), isLast: +(group[0] === undefined) }))
    .sort((a, b) => a.isLast - b.isLast || sign * ascending(a.rank, b.rank))
    .map(({ group }) => group);
}

/** Throws for a list of groups that names none of those that there are. */
export function checkSort(path: string, grouping: StoryboardGrouping, actors: readonly Actor[]): void {
  if (actors.length > 0 && groupsOf(actors, grouping).length === 0) {
    refuse(path, `a list of values of "${grouping.field}"`, grouping.sort);
  }
}
