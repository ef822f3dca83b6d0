import type { Storyboard } from 'aquanim/core';
import { useMemo, useState } from 'react';
import { isWithin, type Marks } from './model/fields';
import type { Scene } from './model/scene';
import { sequenceOf, type Sequence } from './model/sequence';
import type { Opening, Way } from './model/ways';

export interface Picking {
  /** The keyframe that is being picked. */
  picked: Marks;
  pick(marks: Marks): void;
  /** Its number, if it can follow the keyframes that were just added. */
  next?: number;
  /** Adds it: after those, as the first of its track, or on a track of its own. */
  add(place?: 'next' | 'first' | 'apart'): void;
  /** The ways to go on, while there is a choice. */
  ways: Way[];
  choose(way: Way): void;
  /** Leaves the storyboard as it is. */
  stop(): void;
}

/** The keyframes so far, the storyboard that they were added to, and the one that they made. */
interface Added {
  base: Storyboard;
  picks: string[][];
  given: number;
  json: string;
}

/** The author's way from picked marks to a sequence. Marks are held by id, so a resize loses nothing. */
export function usePicking(scene: Scene | undefined, value: Storyboard, onSequence: (made: Sequence) => void): Picking {
  const [ids, setIds] = useState<string[]>([]);
  const [last, setAdded] = useState<Added>();
  const picked = useMemo(() => scene?.find(ids) ?? [], [scene, ids]);
  // Any other edit, or an undo, ends the questions.
  const added = useMemo(() => {
    if (last?.json !== JSON.stringify(value)) return undefined;
    const { base, given } = last;
    const picks = last.picks.map((own) => scene!.find(own));
    return picks.every((own) => own.length > 0) ? { ...sequenceOf(scene!, base, { picks, given }), base } : undefined;
  }, [scene, last, value]);

  function commit(base: Storyboard, opening: Opening, isApart = false): void {
    const made = sequenceOf(scene!, base, opening, isApart);
    const picks = made.picks.map((own) => own.map(scene!.idOf));
    setAdded(isApart ? undefined : { base, picks, given: made.given, json: JSON.stringify(made.json) });
    setIds([]);
    onSequence(made);
  }
  // The picked marks follow all that has been filled in, or else just what the author has said.
  const members = new Set(picked);
  const before =
    added && isWithin(picked, added.marks)
      ? [added.ways[0]?.picks.slice(0, -1), added.picks].find((picks) =>
          picks?.flat().every((mark) => !members.has(mark)),
        )
      : undefined;
  return {
    picked,
    pick: (marks) => setIds(marks.map(scene!.idOf)),
    next: before && before.length + 1,
    add(place = 'next') {
      if (place === 'next' && before) commit(added!.base, { picks: [...before, picked], given: added!.given });
      else commit(value, { picks: [picked], given: 1 }, place === 'apart');
    },
    ways: added?.ways ?? [],
    choose: ({ picks }) => commit(added!.base, { picks, given: added!.given }),
    stop() {
      setIds([]);
      setAdded(undefined);
    },
  };
}
