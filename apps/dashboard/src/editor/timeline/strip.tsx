import { useDndContext, useDraggable, useDroppable } from '@dnd-kit/core';
import type { StoryboardStart, StoryboardUnit } from 'aquanim/core';
import { memo, useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { withGrouping, withGroupMoved } from '../model/edits';
import type { Scene } from '../model/scene';
import type { Group, Track } from '../model/tracks';
import { counted, STARTS, valueText } from '../model/words';
import { Thumbnail } from '../thumbnail';
import { startFor, targetOf, type Drag, type Target } from './drag';

interface StripProps {
  scene: Scene;
  track: Track;
  name: string;
  groups: Group[];
  /** How many keyframes are settled. The others are a guess. */
  settled?: number;
  onChange(unit: StoryboardUnit, news: string): void;
  onShow(ms: number): void;
}

interface NodeProps extends Omit<StripProps, 'groups' | 'name'> {
  siblings: Group[];
  index: number;
  /** Names the siblings, for they change places only with each other. */
  family: string;
  /** Each shown keyframe's place in the track. */
  places: Map<object, number>;
}

const PAGE = 60;

const Keyframe = memo(function Keyframe({ scene, track, place }: { scene: Scene; track: Track; place: number }) {
  const before = track.keyframes.slice(0, place).flatMap(({ marks }) => marks);
  return <Thumbnail scene={scene} marks={track.keyframes[place].marks} before={before} />;
});

function Nodes(props: Omit<NodeProps, 'index'>): ReactElement {
  const { siblings, places } = props;
  return (
    <ol>
      {siblings.map(
        (group, i) => places.has(group.keyframes[0]) && <Node {...props} key={JSON.stringify([group.key])} index={i} />,
      )}
    </ol>
  );
}

/** A keyframe, or a group of them. */
function Node(props: NodeProps): ReactElement {
  const { scene, track, siblings, index, family, places, settled = Infinity, onChange, onShow } = props;
  const id = useId();
  const group = siblings[index];
  const name = valueText(group.key);
  // A track that is aligned by group, with no groups of its own, shows its target's.
  const grouping = track.unit.groupBy?.[group.level];
  const start = grouping?.start ?? 'with previous';

  function move(to: number): void {
    if (grouping && siblings[to] && to !== index)
      onChange(withGroupMoved(track, siblings, index, to), `${name} is ${to + 1} of ${siblings.length}`);
  }
  function restart(start: StoryboardStart): void {
    if (grouping) onChange(withGrouping(track.unit, group.level, { start, delay: undefined }), `Each starts ${start}`);
  }
  const onDrop: Drag['onDrop'] = (event) => {
    const target = targetOf(event);
    if (target.start) restart(target.start);
    else move(target.index ?? index);
  };
  const drag = useDraggable({ id, data: { family, onDrop } satisfies Drag, disabled: !grouping });
  const drop = useDroppable({ id, data: { family, index } satisfies Target });

  function onKeyDown(event: KeyboardEvent): void {
    const start = startFor(event);
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (start) restart(start);
    else if (step && event.shiftKey) move(index + step);
    else return;
    event.preventDefault();
  }
  const place = places.get(group.keyframes[0])!;
  const isLeaf = group.groups.length === 0;
  return (
    <li
      ref={drop.setNodeRef}
      className={isLeaf ? 'keyframe' : 'group'}
      data-start={index > 0 ? start : undefined}
      data-over={(drop.isOver && !drag.isDragging) || undefined}
    >
      <div
        ref={drag.setNodeRef}
        data-dragged={drag.isDragging || undefined}
        style={{ translate: drag.transform ? `${drag.transform.x}px` : undefined }}
      >
        <button
          type="button"
          {...drag.listeners}
          tabIndex={place === 0 && group.level === 0 ? 0 : -1}
          title={name}
          aria-label={
            group.keyframes[0].keys
              .slice(0, group.level + 1)
              .map(valueText)
              .join(', ') + (index > 0 ? `, ${start}` : '')
          }
          data-guess={place >= settled || undefined}
          onClick={() => onShow(group.end)}
          onKeyDown={onKeyDown}
        >
          {isLeaf && <Keyframe scene={scene} track={track} place={place} />}
          <span>{name}</span>
        </button>
        {!isLeaf && <Nodes {...props} siblings={group.groups} family={`${family} ${index}`} />}
      </div>
    </li>
  );
}

function StartTarget({ family, start }: Required<Omit<Target, 'index'>>): ReactElement {
  const { setNodeRef, isOver } = useDroppable({ id: useId(), data: { family, start } satisfies Target });
  return (
    <div ref={setNodeRef} data-over={isOver || undefined}>
      {STARTS[start]}
    </div>
  );
}

/** A track's keyframes as thumbnails, in their nested groups. It is one stop for Tab, and the arrow keys move inside it. */
export function Strip({ groups, name, ...props }: StripProps): ReactElement {
  const { keyframes } = props.track;
  const id = useId();
  const [count, setCount] = useState(PAGE);
  const places = useMemo(
    () => new Map<object, number>(keyframes.slice(0, count).map((keyframe, i) => [keyframe, i])),
    [keyframes, count],
  );
  const dragged = (useDndContext().active?.data.current as Drag | undefined)?.family;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const buttons = [...event.currentTarget.querySelectorAll('button')];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (to === undefined || event.defaultPrevented) return;
    event.preventDefault();
    buttons[to]?.focus();
  }
  return (
    <div className="strip" role="group" aria-label={`Keyframes of ${name}`} onKeyDown={onKeyDown}>
      <div className="reel">
        <Nodes {...props} siblings={groups} family={id} places={places} />
        {keyframes.length > count && (
          <button type="button" className="button" onClick={() => setCount(count + PAGE)}>
            {counted(keyframes.length - count, 'more keyframe')}
          </button>
        )}
      </div>
      {dragged?.startsWith(id) && (
        <div className="starts">
          <StartTarget family={dragged} start="with previous" />
          <StartTarget family={dragged} start="after previous" />
        </div>
      )}
    </div>
  );
}
