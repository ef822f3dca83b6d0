import { completeSequence, type SequenceCandidate } from 'aquanim/core';
import { fieldsOf, isSame, valueOf, type Marks } from './fields';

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

const beginsWith = ({ keyframes }: SequenceCandidate, picks: readonly Marks[]): boolean =>
  picks.every((pick, i) => isSame(pick, keyframes[i]));

/** Marks that one field tells apart, ranked by each number and each place, both ways. */
function rankingsOf(marks: Marks, field: string): SequenceCandidate[] {
  return [...fieldsOf(marks, 'number'), '$x', '$y'].flatMap((sortBy) => {
    const sized = marks.map((mark) => ({ mark, size: valueOf(mark, sortBy) as number }));
    const isWhole = sized.every(({ mark, size }) => typeof size === 'number' && valueOf(mark, field) !== undefined);
    return (isWhole ? [-1, 1] : []).map((sign) => ({
      groupBy: [{ field, sortBy, sort: sign < 0 ? 'descending' : 'ascending' }],
      keyframes: [...sized].sort((a, b) => sign * (a.size - b.size)).map(({ mark }) => [mark]),
    }));
  });
}

/** CAST's sequences and, where marks come in one by one, the rankings, which are likelier than a list of names. */
function candidatesOf(marks: Marks, picks: Marks[]): SequenceCandidate[] {
  const { candidates } = completeSequence(marks, picks);
  const [grouping] =
    candidates.find(({ groupBy, keyframes }) => groupBy.length === 1 && keyframes.length === marks.length)?.groupBy ??
    [];
  if (!grouping) return candidates;
  const rankings = rankingsOf(marks, grouping.field).filter((ranking) => beginsWith(ranking, picks));
  const all = grouping.sort ? [...rankings, ...candidates] : [...candidates, ...rankings];
  return all.filter((each) => all.find((other) => beginsWith(other, each.keyframes)) === each);
}

/**
 * What may follow an opening. An answer narrows the offer and does not renew it: a list of names can begin in any way,
 * so it would be offered again after each answer.
 */
export function complete(marks: Marks, { picks, given }: Opening): Completion {
  const all = candidatesOf(marks, picks.slice(0, given)).filter((candidate) => beginsWith(candidate, picks));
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
