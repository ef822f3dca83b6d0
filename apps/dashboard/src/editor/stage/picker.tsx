import type { StoryboardMark } from 'aquanim/core';
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { splitBy, type Marks } from '../model/fields';
import type { Scene } from '../model/scene';
import { marksText } from '../model/words';
import { markAt, marksIn, outlineOf, pathThrough, type Point } from '../outline';
import { Shapes } from '../thumbnail';
import type { Picking } from '../use-picking';

/** A press that moves further than this, in pixels, draws a loop. */
const SLACK = 6;
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** The layer over the chart on which marks are picked: by a click, a loop or the keys. */
export function Picker({ scene, picking }: { scene: Scene; picking: Picking }): ReactElement {
  const { picked, pick, add } = picking;
  const [loop, setLoop] = useState<Point[]>();
  const [hovered, setHovered] = useState<StoryboardMark>();
  const [cursor, setCursor] = useState<number>();
  const pickable = useMemo(() => scene.marks.filter(({ role }) => role), [scene]);
  // The keys visit each datum, from left to right and upwards, and then each other part of the chart as a whole.
  const stops = useMemo(() => {
    const data = [...scene.data].sort((a, b) => Math.round(a.box.x - b.box.x) || b.box.y - a.box.y);
    const others = pickable.filter(({ role }) => role !== 'data');
    return [...data.map((mark) => [mark]), ...splitBy(others, ({ role }) => role)];
  }, [scene, pickable]);
  const wholeOf = (mark?: StoryboardMark): Marks =>
    !mark ? [] : mark.role === 'data' || mark.datum ? [mark] : pickable.filter(({ role }) => role === mark.role);
  const members = new Set(picked);

  /** A keyframe is of one role, so marks of another start afresh. */
  function toggle(marks: Marks, isAdding = !members.has(marks[0])): void {
    const own = new Set(marks);
    const others = picked.filter((mark) => mark.role === marks[0]?.role && !own.has(mark));
    pick(isAdding ? [...others, ...marks] : others);
  }

  const isLoop = loop?.some(([x, y]) => Math.hypot(x - loop[0][0], y - loop[0][1]) > SLACK);
  function release(event: PointerEvent): void {
    if (!loop) return;
    setLoop(undefined);
    if (!isLoop) return toggle(wholeOf(markAt(pickable, pointOf(event))));
    const caught = splitBy(marksIn(pickable, loop), ({ role }) => role);
    const marks = caught.find(([{ role }]) => role === 'data') ?? caught.sort((a, b) => b.length - a.length)[0];
    if (marks) toggle(marks, true);
  }

  const stop = cursor === undefined ? undefined : stops[cursor];
  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (key in STEPS) setCursor(Math.min(Math.max((cursor ?? -1) + STEPS[key], 0), stops.length - 1));
    else if (key === 'Enter' && picked.length > 0) add();
    else if ((key === ' ' || key === 'Enter') && stop) toggle(stop);
    else return;
    setHovered(undefined);
    event.preventDefault();
  }

  const shapes = picked.filter(({ role }) => role === 'data');
  const aimed = hovered ? wholeOf(hovered) : (stop ?? []);
  return (
    <div
      className="picker"
      role="application"
      aria-label="Marks. The arrow keys move, Space picks, and Enter adds the keyframe"
      tabIndex={0}
      data-aimed={hovered ? '' : undefined}
      onFocus={({ target }) => target.matches(':focus-visible') && setCursor(cursor ?? 0)}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
        setCursor(undefined);
        setLoop([pointOf(event)]);
      }}
      onPointerMove={(event) =>
        loop ? setLoop([...loop, pointOf(event)]) : setHovered(markAt(pickable, pointOf(event)))
      }
      onPointerUp={release}
      onPointerCancel={() => setLoop(undefined)}
      onPointerLeave={() => setHovered(undefined)}
    >
      <svg aria-hidden>
        {picked.length > 0 && <rect className="veil" width="100%" height="100%" />}
        <Shapes marks={shapes} />
        <path className={shapes.length > 0 ? 'picked' : 'picked boxed'} d={picked.map(outlineOf).join('')} />
        {!isLoop && <path className={hovered ? 'aimed' : 'aimed keyed'} d={aimed.map(outlineOf).join('')} />}
        {isLoop && <path className="loop" d={`${pathThrough(loop!)}Z`} />}
      </svg>
      <span className="unseen" role="status">
        {stop &&
          `${marksText(scene, stop)}, ${members.has(stop[0]) ? 'picked' : 'not picked'}, ${cursor! + 1} of ${stops.length}`}
      </span>
    </div>
  );
}
