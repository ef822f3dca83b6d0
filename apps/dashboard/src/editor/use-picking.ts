import type { Storyboard } from 'aquanim/core';
import { useMemo, useState } from 'react';
import type { Marks } from './model/fields';
import type { Scene } from './model/scene';
import { sequenceOf, type Sequence, type Way } from './model/sequence';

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
  json: string;
}

/** The author's way from picked marks to a sequence. Marks are held by id, so a resize loses nothing. */
export function usePicking(scene: Scene | undefined, value: Storyboard, onSequence: (made: Sequence) => void): Picking {
  const [ids, setIds] = useState<string[]>([]);
  const [last, setAdded] = useState<Added>();
  const picked = useMemo(() => scene?.find(ids) ?? [], [scene, ids]);
  // Any other edit, or an undo, ends the questions.
  const added = useMemo(() => {
    const picks = last?.picks.map((own) => scene!.find(own));
    if (!picks?.every((own) => own.length > 0) || last!.json !== JSON.stringify(value)) return undefined;
    return { ...sequenceOf(scene!, last!.base, picks), base: last!.base, picks };
  }, [scene, last, value]);

  function commit(base: Storyboard, picks: Marks[], isApart = false): void {
    const made = sequenceOf(scene!, base, picks, isApart);
    setAdded(
      isApart ? undefined : { base, picks: picks.map((own) => own.map(scene!.idOf)), json: JSON.stringify(made.json) },
    );
    setIds([]);
    onSequence(made);
  }
  const left = new Set(added?.left);
  const next = added && picked.every((mark) => left.has(mark)) ? added.picks.length + 1 : undefined;
  return {
    picked,
    pick: (marks) => setIds(marks.map(scene!.idOf)),
    next,
    add(place = 'next') {
      if (place === 'next' && next) commit(added!.base, [...added!.picks, picked]);
      else commit(value, [picked], place === 'apart');
    },
    ways: added?.ways ?? [],
    choose: ({ picks }) => commit(added!.base, picks),
    stop() {
      setIds([]);
      setAdded(undefined);
    },
  };
}
