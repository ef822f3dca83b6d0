import {
  DndContext,
  MouseSensor,
  TouchSensor,
  pointerWithin,
  useSensor,
  useSensors,
  type DragEndEvent,
} from '@dnd-kit/core';
import type { StoryboardStart } from 'aquanim/core';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

/** What each draggable thing has as its `data`. It lands only on targets of its own `family`. */
export interface Drag {
  family?: string;
  onDrop(event: DragEndEvent): void;
}

/** A place to land, as a droppable's `data`. */
export interface Target {
  family: string;
  index?: number;
  start?: StoryboardStart;
}

export const targetOf = ({ over }: DragEndEvent): Partial<Target> => over?.data.current ?? {};

/** The start that W or A asks for. */
export const startFor = ({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): StoryboardStart | undefined =>
  ctrlKey || metaKey || altKey ? undefined : ({ w: 'with previous', a: 'after previous' } as const)[key.toLowerCase()];

const MOUSE = { activationConstraint: { distance: 3 } };
// A finger that moves at once is scrolling.
const TOUCH = { activationConstraint: { delay: 200, tolerance: 8 } };
// Each handle has keys of its own, and the storyboard says what they did.
const silent = () => undefined;
const SILENCE = { announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent } };

export function Dragging({ children }: { children: ReactNode }): ReactElement {
  return (
    <DndContext
      sensors={useSensors(useSensor(MouseSensor, MOUSE), useSensor(TouchSensor, TOUCH))}
      accessibility={SILENCE}
      autoScroll={{ threshold: { x: 0.06, y: 0.04 } }}
      collisionDetection={(all) =>
        pointerWithin({
          ...all,
          droppableContainers: all.droppableContainers.filter(
            ({ data }) => data.current?.family === all.active.data.current?.family,
          ),
        })
      }
      onDragEnd={(event) => (event.active.data.current as Drag).onDrop(event)}
    >
      {children}
    </DndContext>
  );
}
