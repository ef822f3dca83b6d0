import { equal } from '../input/equal';
import { refuse } from '../input/errors';
import { orderClasses, type ConfusionClass, type ConfusionOrder } from './order';
import { mergeEntries, placesOf, totalOf, type Entry, type Tally } from './tally';

/** Classes to merge, under the name of each group. */
export type ConfusionGroups = Readonly<Record<string, readonly (string | number | boolean)[]>>;

/** A tally as it is shown: merged into groups and put in order. */
export interface Table {
  classes: ConfusionClass[];
  entries: Entry[];
  total: number;
  source: Tally;
  /** The name that each class of the source is shown under. */
  shownAs: string[];
}

/** Past this many classes, a reader cannot tell their colours apart. */
export const MOST_COLORS = 12;

/** The name that a class is shown under. Members that the data lacks are allowed, since classes come and go. */
export function grouping(groups: ConfusionGroups = {}): (label: string) => string {
  const names = new Map<string, string>();
  if (Object(groups) !== groups || Array.isArray(groups)) refuse('groups', 'an object of lists of classes', groups);
  for (const [name, members] of Object.entries(groups)) {
    if (!Array.isArray(members)) refuse(`groups.${name}`, 'a list of classes', members);
    for (const member of members.map(String)) {
      if ((names.get(member) ?? name) !== name) refuse('each class', 'in one of groups at most', member);
      names.set(member, name);
    }
  }
  return (label) => names.get(label) ?? label;
}

/** Arranges a tally. Classes that are also in `earlier` keep the order that they had there. */
export function tableOf(source: Tally, groups?: ConfusionGroups, order?: ConfusionOrder, earlier?: Table): Table {
  const shownAs = source.labels.map(grouping(groups));
  const names = [...new Set(shownAs)];
  const regroup = (entries: Entry[], from: string[], to: string[]): Entry[] => {
    if (equal(from, to)) return entries;
    const places = placesOf(to);
    const moved = from.map((name) => places.get(name)!);
    return mergeEntries(entries.map(([actual, predicted, count]) => [moved[actual], moved[predicted], count]));
  };
  const entries = regroup(source.entries, shownAs, names);
  const unordered = names.map((label, place) => ({
    label,
    colorIndex: shownAs.length > MOST_COLORS ? place : shownAs.indexOf(label),
    actual: 0,
    predicted: 0,
    correct: 0,
  }));
  for (const [actual, predicted, count] of entries) {
    unordered[actual].actual += count;
    unordered[predicted].predicted += count;
    if (actual === predicted) unordered[actual].correct = count;
  }
  let classes = orderClasses(unordered, entries, order);
  if (earlier) {
    const places = placesOf(labelsOf(earlier));
    const kept = classes.filter(({ label }) => places.has(label));
    kept.sort((a, b) => places.get(b.label)! - places.get(a.label)!);
    classes = classes.map((each) => (places.has(each.label) ? kept.pop()! : each));
  }
  return { classes, entries: regroup(entries, names, labelsOf({ classes })), total: totalOf(entries), source, shownAs };
}

export function labelsOf({ classes }: Pick<Table, 'classes'>): string[] {
  return classes.map(({ label }) => label);
}
