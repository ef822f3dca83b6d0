import { refuse } from '../input/errors';
import { mutual, type Contact } from './contact';
import { readColor, type Swatch } from './swatch';

/** Nobody tells more colours than this apart. */
const MOST_COLORS = 20;

/** Classes gathered into teams that share a colour. While they are few, each is a team by itself. */
export interface Teams {
  /** Each class's team. */
  teamOf: number[];
  contact: Contact;
  /** Each team's locked colour, if it has one. */
  fixed: (Swatch | undefined)[];
  /** The teams that have none. */
  free: number[];
}

/** Greedy graph colouring: the busiest class first, each into the team that it touches least. */
export function fold(contact: Contact, locked: readonly (string | null | undefined)[], background: Swatch): Teams {
  if (!Array.isArray(locked)) refuse('locked', 'a list with a colour or a gap for each class', locked);
  const links = mutual(contact);
  const classes = [...links.keys()];
  const colors = [...new Set(classes.flatMap((a) => locked[a] ?? []))];
  if (colors.length > 2 * MOST_COLORS)
    refuse('The number of locked colours', `at most ${2 * MOST_COLORS}`, colors.length);
  const teamOf = classes.map((a) => colors.indexOf(locked[a]));
  const loose = classes.filter((a) => teamOf[a] < 0).sort((a, b) => links[b].size - links[a].size);
  const free = loose.slice(0, Math.max(MOST_COLORS - colors.length, 4)).map((_, i) => colors.length + i);
  const members = free.map(() => 0);
  loose.forEach((a, turn) => {
    const touching = free.map(() => 0);
    for (const [b, weight] of links[a]) if (teamOf[b] >= colors.length) touching[teamOf[b] - colors.length] += weight;
    const best =
      turn < free.length
        ? turn
        : [...free.keys()].sort((i, j) => touching[i] - touching[j] || members[i] - members[j])[0];
    teamOf[a] = free[best];
    members[best]++;
  });

  const fixed = [
    ...colors.map((color) => readColor('A locked colour', color, background)),
    ...free.map(() => undefined),
  ];
  const merged: Contact = { links: fixed.map(() => new Map()), mixing: fixed.map(() => 0), sizes: fixed.map(() => 0) };
  teamOf.forEach((team, a) => {
    const own = merged.links[team];
    merged.mixing[team] += contact.mixing[a];
    merged.sizes[team] += contact.sizes[a];
    for (const [b, weight] of contact.links[a])
      if (teamOf[b] !== team) own.set(teamOf[b], (own.get(teamOf[b]) ?? 0) + weight);
  });
  return { teamOf, contact: merged, fixed, free };
}
