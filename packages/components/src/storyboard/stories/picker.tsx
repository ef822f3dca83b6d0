import { completeKeyframe, completeSequence, type StoryboardGrouping, type StoryboardMark } from 'aquanim/core';

/** The keyframes so far, as places in the list of data marks, which outlast a resize. The last is still open. */
export type Picks = number[][];

interface PickerProps {
  marks: readonly StoryboardMark[];
  picks: Picks;
  onPicksChange(picks: Picks): void;
}

/** The text that the marks' data have in common. */
function nameOf(marks: readonly StoryboardMark[]): string {
  const [first, ...rest] = marks.map(({ datum }) => datum as Record<string, unknown>);
  const shared = Object.keys(first).filter(
    (field) => typeof first[field] === 'string' && rest.every((datum) => datum[field] === first[field]),
  );
  return shared.map((field) => first[field]).join(' · ') || `${marks.length} marks`;
}

const describe = (groupBy: StoryboardGrouping[]): string =>
  groupBy.length === 0
    ? 'All at once'
    : `By ${groupBy.map(({ field, sort }) => field + (sort ? ` (${typeof sort === 'string' ? sort : 'as picked'})` : '')).join(', then ')}`;

/** A button over each mark, which adds it to the open keyframe or takes it out. */
export function MarkButtons({ marks, picks, onPicksChange }: PickerProps) {
  const [done, open] = [picks.slice(0, -1), picks.at(-1)!];
  return marks.map((mark, i) => {
    const { x: left, y: top, width, height } = mark.box;
    const keyframe = picks.findIndex((members) => members.includes(i));
    return (
      <button
        key={i}
        className="mark"
        aria-label={nameOf([mark])}
        aria-pressed={keyframe >= 0}
        disabled={keyframe >= 0 && keyframe < done.length}
        style={{ left, top, width, height }}
        onClick={() => onPicksChange([...done, keyframe < 0 ? [...open, i] : open.filter((other) => other !== i)])}
      >
        {keyframe >= 0 && <span>{keyframe + 1}</span>}
      </button>
    );
  });
}

/** What may follow the picks: the rest of the open keyframe, the next keyframe, or a whole grouping. */
export function Offers(props: PickerProps & { onChoose(groupBy: StoryboardGrouping[]): void }) {
  const { marks, picks, onPicksChange, onChoose } = props;
  const [done, open] = [picks.slice(0, -1), picks.at(-1)!];
  const marksOf = (places: number[]) => places.map((i) => marks[i]);
  const placesOf = (members: StoryboardMark[]) => members.map((mark) => marks.indexOf(mark));
  const keyframes = picks.filter((members) => members.length > 0).map(marksOf);
  if (keyframes.length === 0) return <p>Click the marks that should come first, together.</p>;

  const { candidates, agreed, choices } = completeSequence(marks, keyframes);
  const alike = placesOf(completeKeyframe(marks, marksOf(open)).flat()).filter((i) => !done.flat().includes(i));
  const follow = (choice: StoryboardMark[]) => {
    const left = completeSequence(marks, [...agreed, choice]).candidates;
    if (left.length === 1) onChoose(left[0].groupBy);
    else onPicksChange([...[...agreed, choice].map(placesOf), []]);
  };
  return (
    <>
      {open.length > 0 && (
        <div className="row">
          <span>Keyframe {picks.length}:</span>
          {alike.length > 0 && (
            <button onClick={() => onPicksChange([...done, [...open, ...alike]])}>
              Add {alike.length} more like these
            </button>
          )}
          <button onClick={() => onPicksChange([...picks, []])}>Start the next</button>
        </div>
      )}
      {choices.length > 0 && (
        <div className="row">
          <span>Keyframe {agreed.length + 1} could be:</span>
          {choices.map((choice, i) => (
            <button key={i} onClick={() => follow(choice)}>
              {nameOf(choice)}
            </button>
          ))}
        </div>
      )}
      <div className="row">
        <span>{candidates.length > 0 ? 'Play them all:' : 'No grouping begins with these picks.'}</span>
        {candidates.map(({ groupBy }, i) => (
          <button key={i} onClick={() => onChoose(groupBy)}>
            {describe(groupBy)}
          </button>
        ))}
      </div>
    </>
  );
}
