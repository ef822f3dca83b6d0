import { refuse, sourced } from '../input';
import type { SharesItem } from './state';
import type { Tallied } from './tally';
import { groupBy, sumOf } from './tree';

interface Selection {
  path: readonly string[];
  top?: number;
  hidden: Set<string>;
  /** The name of what is folded together. */
  other: string;
  /** Whether items are placed by their values of now, whatever their bases. */
  isRanked: boolean;
  write(value: number): string;
}

/**
 * The items on show, with their data: those in the group at `path` that are not hidden, with all but the `top` folded
 * into one for each group. The rest stay with a value of 0, and keep their places. Also gives the part of the path that
 * exists. A last step with the name `other` leads into what was folded.
 */
export function selectShares(all: Tallied[], selection: Selection): { items: SharesItem[]; path: string[] } {
  const { top = Infinity, hidden, other, isRanked, write } = selection;
  if (!(top >= 1 && Math.floor(top) === top)) refuse('top', 'a whole number, 1 or more', top);
  if (!Array.isArray(selection.path)) refuse('path', 'a list of names', selection.path);
  let shown = all
    .filter(({ name, path, value }) => value && ![name, ...path].some((each) => hidden.has(each)))
    .sort((a, b) => b.value - a.value);
  const path: string[] = [];
  for (const step of selection.path.map(String)) {
    let inner = shown.filter((item) => item.path[path.length] === step);
    if (!inner[0] && step === other) inner = shown.slice(top);
    if (!inner[0]) break;
    shown = inner;
    path.push(step);
  }

  const total = sumOf(shown, ({ value }) => value);
  const itemOf = (members: Tallied[], key: string, name: string, basis?: number): SharesItem => {
    const { path } = members[0];
    const value = sumOf(members, (member) => member.value);
    const datum = { name, path, group: path[0] ?? name, value, share: value / total, count: members.length };
    const rowsOf = () => members.flatMap(({ rows }) => rows);
    return { key, value, path, basis, datum: sourced(datum, rowsOf, () => write(value)) };
  };
  const kept = new Set(shown);
  const others: SharesItem[] = [];
  const small = shown.filter(({ name }, i) => i >= top || (name === other && shown.length > top));
  for (const [id, members] of groupBy(small, (item) => JSON.stringify(item.path))) {
    if (members.length < 2) continue;
    for (const member of members) kept.delete(member);
    // A basis of 0 puts it last.
    others.push(itemOf(members, members[0].path[0] ? other + id : other, other, 0));
  }
  const items = all.flatMap((item): SharesItem | [] => {
    const { key, value, path, name } = item;
    const basis = isRanked ? value : (item.basis ?? value);
    return kept.has(item) ? itemOf([item], key, name, basis) : name === other ? [] : { key, value: 0, path, basis };
  });
  return { items: items.concat(others), path };
}
