import { quote, refuse } from '../input/errors';
import { fieldsOf, valueOf, type Actor } from './cast';
import type { StoryboardSelector, StoryboardUnit, StoryboardValue } from './storyboard';

type Condition = NonNullable<StoryboardSelector['datum']>[string];

const MOST_LISTED = 12;

function listing(values: readonly unknown[]): string {
  const known = [...new Set(values)].filter((value) => value !== undefined);
  return known.slice(0, MOST_LISTED).map(quote).join(', ') + (known.length > MOST_LISTED ? ', …' : '') || 'none';
}

function meets(value: StoryboardValue | undefined, condition: Condition): boolean {
  if (value === undefined) return false;
  // A year is a number in the rows and text on the axis, and a storyboard may write either.
  if (typeof condition !== 'object') return `${value}` === `${condition}`;
  if (Array.isArray(condition)) return condition.some((each) => meets(value, each));
  const { min = -Infinity, max = Infinity } = condition as { min?: number; max?: number };
  return value !== '' && +value >= min && +value <= max;
}

/** Throws unless some of the marks have the field. */
export function checkField(path: string, field: string, actors: readonly Actor[]): void {
  if (actors.length === 0 || actors.some((actor) => valueOf(actor, field) !== undefined)) return;
  refuse(path, `a field of the marks (${listing([...fieldsOf(actors), '$key', '$x', '$y'])})`, field);
}

/** A unit's marks. Unless it is optional, throws at the condition that leaves none, and says what there is. */
export function select(cast: readonly Actor[], { select, optional }: StoryboardUnit, unitPath: string): Actor[] {
  const { role, datum = {} }: StoryboardSelector = typeof select === 'string' ? { role: select } : select;
  let actors = [...cast];
  const keep = (path: string, wanted: unknown, test: (actor: Actor) => boolean, read: (actor: Actor) => unknown) => {
    const kept = actors.filter(test);
    if (kept.length === 0 && !optional) {
      throw new RangeError(`${path} matches no mark: got ${quote(wanted)}, and there are ${listing(actors.map(read))}`);
    }
    actors = kept;
  };
  const path = `${unitPath}.select`;
  if (role !== undefined) {
    const test = (actor: Actor) => meets(actor.role, role) || meets(actor.mark.role, role);
    keep(typeof select === 'string' ? path : `${path}.role`, role, test, (actor) => actor.role);
  }
  for (const [field, condition] of Object.entries(datum)) {
    if (!optional) checkField(`each key of ${path}.datum`, field, actors);
    const read = (actor: Actor) => valueOf(actor, field);
    keep(`${path}.datum.${field}`, condition, (actor) => meets(read(actor), condition), read);
  }
  return actors;
}
