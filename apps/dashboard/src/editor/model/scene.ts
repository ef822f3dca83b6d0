import type { Mark, StoryboardMark } from 'aquanim/core';
import { distinct, namingFieldsOf, valueOf, valuesOf, type Marks } from './fields';

/** The still picture that a storyboard is set to. */
export interface Scene {
  /** For `compileStoryboard`. */
  picture: Mark[];
  marks: Marks;
  /** The marks of role `data`. */
  data: Marks;
  /** The fields that name those. */
  naming: string[];
  /** Whether two of those have a value in common, as a matrix's rows and columns do. */
  isAmbiguous: boolean;
  /** Names a mark in a way that outlasts a resize. */
  idOf(mark: StoryboardMark): string;
  /** The marks that still have these ids. */
  find(ids: readonly string[]): StoryboardMark[];
  /** The scene's own object for a mark of a compiled `picture`. */
  own(mark: StoryboardMark): StoryboardMark;
  /** The chart's props, which say what column a field comes from. */
  props: Record<string, unknown>;
}

export function sceneOf(cast: Marks, props: object): Scene {
  // Groups are gone from the cast, so each mark takes the role and datum that it had from them.
  const marks = cast.map(({ mark, role, datum, box }) => ({
    mark: { ...mark, role: mark.role ?? role, datum },
    role,
    datum,
    box,
  }));
  const byId = new Map<string, StoryboardMark>();
  for (const each of marks) {
    const id = `${each.role} ${each.mark.key}`;
    byId.set(byId.has(id) ? `${id} ${byId.size}` : id, each);
  }
  const ids = new Map([...byId].map(([id, each]) => [each, id]));
  const byLeaf = new Map<Mark, StoryboardMark>(marks.map((each) => [each.mark, each]));
  const data = marks.filter(({ role }) => role === 'data');
  const naming = namingFieldsOf(data).filter(
    (field, i, all) =>
      !all.slice(0, i).some((other) => data.every((each) => valueOf(each, other) === valueOf(each, field))),
  );
  const names = naming.flatMap((field) => valuesOf(data, field)).filter((name) => name !== undefined);
  return {
    picture: marks.map(({ mark }) => mark),
    marks,
    data,
    naming,
    isAmbiguous: distinct(names).length < names.length,
    idOf: (mark) => ids.get(mark)!,
    find: (wanted) => wanted.flatMap((id) => byId.get(id) ?? []),
    own: ({ mark }) => byLeaf.get(mark)!,
    props: props as Scene['props'],
  };
}

const lookOf = ({ mark, box }: StoryboardMark): string =>
  [mark.key, box.x, box.y, box.width, box.height, 'fill' in mark && mark.fill].join();

/** Whether a cast is of the same picture. The chart makes a new one for each storyboard. */
export const isSceneOf = ({ marks }: Scene, cast: Marks): boolean =>
  marks.length === cast.length && marks.every((mark, i) => lookOf(mark) === lookOf(cast[i]));
