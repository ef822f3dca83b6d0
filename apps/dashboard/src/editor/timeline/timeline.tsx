import type { Storyboard } from 'aquanim/core';
import { motion, useTransform } from 'framer-motion';
import { useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { moved, replaced, withUnit, withUnits } from '../model/edits';
import type { Scene } from '../model/scene';
import type { Fit, Span } from '../model/tracks';
import { trackText } from '../model/words';
import type { Playback } from '../stage/use-playback';
import { Dragging } from './drag';
import { TrackRow } from './track-row';

interface TimelineProps {
  scene: Scene;
  value: Storyboard;
  fit: Fit;
  playback: Playback;
  selected: number;
  /** How many keyframes of the selected track are settled. */
  settled?: number;
  onSelect(index: number): void;
  onChange(json: Storyboard, tag?: string): void;
}

/** The lanes' length, with room to drag into, and a round step that gives them at most seven ticks. */
function rulerOf(duration: number): { scale: number; step: number } {
  const least = Math.max(duration * 1.1, 1000);
  const power = 10 ** Math.floor(Math.log10(least / 7));
  const step = [1, 2, 5, 10].map((each) => each * power).find((each) => least / each <= 7) ?? least;
  return { scale: Math.ceil(least / step) * step, step };
}

export function Timeline({
  scene,
  value,
  fit,
  playback,
  selected,
  settled,
  onSelect,
  onChange,
}: TimelineProps): ReactElement {
  const { tracks } = fit;
  const { progress, total, seek } = playback;
  const { scale, step } = rulerOf(fit.duration);
  const [news, say] = useState('');
  const list = useRef<HTMLOListElement>(null);
  const left = useTransform(() => `${Math.min((100 * progress.get() * total) / scale, 100)}%`);
  const playhead = (
    <div className="playhead">
      <motion.i style={{ left }} />
    </div>
  );

  // Rows stay in their places and change their contents, so the focus is handed on.
  function follow(index: number): void {
    onSelect(index);
    list.current!.querySelectorAll<HTMLElement>('.head')[index]?.focus();
  }
  function move(from: number, to: number): void {
    if (!tracks[to] || to === from) return;
    // A first track has had no need of a start, so it takes that of the one that displaces it.
    const units = moved(value.units, from, to);
    const [first, second] = [value.units[0], units[0]];
    const retimed = units.map((unit) =>
      unit === first && first !== second && !first.start && second.start ? { ...unit, start: second.start } : unit,
    );
    onChange(withUnits(value, retimed));
    follow(to);
    say(`${trackText(tracks[from].unit)} is track ${to + 1} of ${tracks.length}`);
  }
  function remove(index: number): void {
    onChange(withUnits(value, replaced(value.units, index)));
    follow(Math.min(index, tracks.length - 2));
    say(`${trackText(tracks[index].unit)} is removed`);
  }
  function previousOf(index: number): Span | undefined {
    const { align } = tracks[index].unit;
    const target = align ? tracks.find(({ unit }) => unit.name === align.unit) : tracks[index - 1];
    return (align?.by === 'group' && target?.keyframes[0]) || target;
  }
  function scrub(event: PointerEvent): void {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    const { left, width } = event.currentTarget.getBoundingClientRect();
    if (event.buttons === 1) seek(((event.clientX - left) / width) * scale);
  }
  return (
    <div className="timeline">
      <div className="ruler" aria-hidden onPointerDown={scrub} onPointerMove={scrub}>
        {Array.from({ length: Math.min(Math.round(scale / step), 8) || 0 }, (_, i) => (
          <span key={i} style={{ left: `${(100 * i * step) / scale}%` }}>
            {+((i * step) / 1000).toPrecision(4)} s
          </span>
        ))}
        <motion.i style={{ left }} />
      </div>
      <Dragging>
        <ol className="tracks" aria-label="Tracks" ref={list}>
          {tracks.map((track, i) => (
            <TrackRow
              key={i}
              scene={scene}
              track={track}
              index={i}
              previous={previousOf(i)}
              scale={scale}
              isSelected={i === selected}
              settled={i === selected ? settled : undefined}
              playhead={playhead}
              onSelect={() => onSelect(i)}
              onChange={(unit, tag) => onChange(withUnit(value, i, unit), tag)}
              onMove={(to) => move(i, to)}
              onRemove={() => remove(i)}
              onShow={seek}
              say={say}
            />
          ))}
        </ol>
      </Dragging>
      <p className="keys">
        Drag a bar to place it, an end to time it, and a thumbnail to reorder. By keys: <kbd>Shift</kbd> + arrows
        reorder, <kbd>W</kbd> starts with the previous, <kbd>A</kbd> after it, and <kbd>Delete</kbd> removes a track.
      </p>
      <span className="unseen" role="status">
        {news}
      </span>
    </div>
  );
}
