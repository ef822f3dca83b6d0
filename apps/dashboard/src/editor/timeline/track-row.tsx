import { useDraggable, useDroppable } from '@dnd-kit/core';
import type { StoryboardUnit } from 'aquanim/core';
import { useId, useMemo, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../icon';
import { effectsOf, patched, stretched, withEffect } from '../model/edits';
import type { Scene } from '../model/scene';
import { groupsOf, type Span, type Track } from '../model/tracks';
import { capital, STARTS, trackText } from '../model/words';
import { Thumbnail } from '../thumbnail';
import { startFor, targetOf, type Drag, type Target } from './drag';
import { InnerLanes } from './inner-lanes';
import type { Placing } from './placing';
import { Strip } from './strip';
import { TimeBar } from './time-bar';

interface TrackRowProps {
  scene: Scene;
  track: Track;
  index: number;
  /** What it counts from. */
  previous?: Span;
  scale: number;
  isSelected: boolean;
  settled?: number;
  playhead: ReactNode;
  onSelect(): void;
  onChange(unit: StoryboardUnit, tag?: string): void;
  onMove(to: number): void;
  onRemove(): void;
  onShow(ms: number): void;
  say(news: string): void;
}

export function TrackRow(props: TrackRowProps): ReactElement {
  const {
    scene,
    track,
    index,
    previous,
    scale,
    isSelected,
    settled,
    playhead,
    onSelect,
    onChange,
    onMove,
    onRemove,
    onShow,
    say,
  } = props;
  const { unit, keyframes, fault } = track;
  const { start = 'with previous', offset = 0 } = unit;
  const id = useId();
  const name = trackText(unit);
  const groups = useMemo(() => groupsOf(keyframes), [keyframes]);
  const onDrop: Drag['onDrop'] = (event) => onMove(targetOf(event).index ?? index);
  const drag = useDraggable({ id, data: { family: 'tracks', onDrop } satisfies Drag });
  const drop = useDroppable({ id, data: { family: 'tracks', index } satisfies Target });

  const place = ({ start, gap }: Placing, tag?: string) =>
    onChange(patched(unit, { start, offset: gap || undefined }), tag);
  const length = track.end - track.start;
  const resize = (to: number, tag?: string) =>
    onChange(length > 0 ? stretched(unit, to / length) : withEffect(unit, 0, { duration: to }), tag);

  function onKeyDown(event: KeyboardEvent): void {
    const start = startFor(event);
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (start) {
      place({ start, gap: 0 });
      say(`${name} starts ${start}`);
    } else if (step && event.shiftKey) onMove(index + step);
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove();
    else return;
    event.preventDefault();
  }
  const effects = capital(
    effectsOf(unit)
      .map(({ type }) => type)
      .join(', '),
  );
  const when = unit.align ? STARTS[start].replace('previous', unit.align.unit) : index > 0 && STARTS[start];
  return (
    <li ref={drop.setNodeRef} data-over={(drop.isOver && !drag.isDragging) || undefined}>
      <div
        className="track"
        ref={drag.setNodeRef}
        data-selected={isSelected || undefined}
        data-dragged={drag.isDragging || undefined}
        style={{ translate: drag.transform ? `0 ${drag.transform.y}px` : undefined }}
        // On a click, not a press: opening its lanes would move the rows under a drag.
        onClick={onSelect}
      >
        <div className="lanes">
          <div className="row">
            <button type="button" className="head" aria-current={isSelected} {...drag.listeners} onKeyDown={onKeyDown}>
              <Icon name="grip" />
              <Thumbnail scene={scene} marks={track.marks} />
              <span>
                <strong>{name}</strong> <span>{[effects, when].filter(Boolean).join(' · ')}</span>
              </span>
            </button>
            {keyframes.length > 0 ? (
              <TimeBar
                label={name}
                scale={scale}
                span={track}
                previous={previous}
                origin={0}
                placing={{ start, gap: offset }}
                onPlace={place}
                onResize={resize}
              />
            ) : (
              <p className="fault">
                {fault ? `Does not play on this chart: ${fault}` : 'This chart has no such marks.'}
              </p>
            )}
          </div>
          {isSelected && keyframes.length > 0 && (
            <InnerLanes scene={scene} track={track} groups={groups} scale={scale} onChange={onChange} />
          )}
          {playhead}
        </div>
        {groups.length > 0 && (
          <Strip
            scene={scene}
            track={track}
            name={name}
            groups={groups}
            settled={settled}
            onShow={onShow}
            onChange={(next, news) => {
              onChange(next);
              say(news);
            }}
          />
        )}
      </div>
    </li>
  );
}
