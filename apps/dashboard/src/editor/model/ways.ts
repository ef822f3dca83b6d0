import { completeSequence, type SequenceCandidate } from 'aquanim/core';
import { isSame, type Marks } from './fields';

/** The keyframes that a sequence must begin with. */
export interface Opening {
  picks: Marks[];
  /** How many of them set the orders on offer. The later ones only choose among those. */
  given: number;
}

/** One way to go on. */
export interface Way {
  /** The keyframes that are settled once it is chosen. The last is the one that tells it from the others. */
  picks: Marks[];
  /** The sequences that go this way, likeliest first. */
  candidates: SequenceCandidate[];
}

export interface Completion extends Opening {
  /** The likeliest sequence. Left out if no grouping begins with the picks. */
  lead?: SequenceCandidate;
  /** None once the sequence is settled. */
  ways: Way[];
}

/**
 * What may follow an opening. An answer narrows the offer and does not renew it: a list of names can begin in any way,
 * so it would be offered again after each answer.
 */
export function complete(marks: Marks, { picks, given }: Opening): Completion {
  const all = completeSequence(marks, picks.slice(0, given)).candidates.filter(({ keyframes }) =>
    picks.every((pick, i) => isSame(pick, keyframes[i])),
  );
  if (all.length === 0 && given < picks.length) return complete(marks, { picks, given: picks.length });
  const [lead] = all;
  const agreed = lead?.keyframes ?? [];
  const fork = agreed.findIndex((keyframe, i) => all.some(({ keyframes }) => !isSame(keyframe, keyframes[i])));
  const ways: Way[] = [];
  for (const candidate of fork < 0 ? [] : all) {
    const known = ways.find((way) => isSame(way.picks[fork], candidate.keyframes[fork]));
    if (known) known.candidates.push(candidate);
    else ways.push({ picks: candidate.keyframes.slice(0, fork + 1), candidates: [candidate] });
  }
  return { picks, given, lead, ways };
}
