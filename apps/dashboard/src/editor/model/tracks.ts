import {
  compileStoryboard,
  type Storyboard,
  type StoryboardUnit,
  type StoryboardValue,
  type TimelineGroup,
} from 'aquanim/core';
import { splitBy, type Marks } from './fields';
import type { Scene } from './scene';

export interface Span {
  start: number;
  end: number;
}

/** A unit, set to the scene. */
export interface Track extends Span {
  unit: StoryboardUnit;
  keyframes: TimelineGroup[];
  marks: Marks;
  /** Why the unit cannot play on this chart. */
  fault?: string;
}

export interface Fit {
  tracks: Track[];
  /** The storyboard with each unit that has a fault made idle. */
  playable: Storyboard;
  duration: number;
}

/** Beyond this nobody would watch, and sums of times may overflow. */
const DAY_MS = 86_400_000;

/** Sets any valid storyboard to a scene. One made for another chart keeps its units, and plays those that it can. */
export function fitOf(scene: Scene, json: Storyboard): Fit {
  const faults = new Map<number, string>();
  for (;;) {
    const units = json.units.map((unit, i): StoryboardUnit => {
      if (!faults.has(i)) return unit;
      return {
        ...(unit.name && { name: unit.name }),
        ...(unit.start && { start: unit.start }),
        select: 'nothing',
        optional: true,
      };
    });
    const playable = { ...json, units };
    try {
      const { timeline, duration } = compileStoryboard(playable, scene.picture);
      const endless = timeline.findIndex(({ end }, i) => !(end <= DAY_MS) && !faults.has(i));
      if (endless >= 0) {
        faults.set(endless, 'it would last for more than a day');
        continue;
      }
      const tracks = timeline.map(({ start, end, groups }, i) => {
        const keyframes = groups.map((group) => ({ ...group, marks: group.marks.map(scene.own) }));
        const marks = keyframes.flatMap((keyframe) => keyframe.marks);
        return { unit: json.units[i], start, end, keyframes, marks, fault: faults.get(i) };
      });
      return { tracks, playable, duration };
    } catch (error) {
      const { message } = error as Error;
      const [path, place] = /storyboard\.units\[(\d+)\]\./.exec(message) ?? [];
      if (!path || faults.has(+place!)) throw error;
      faults.set(+place!, message.replace(path, ''));
    }
  }
}

/** A group at one level of a track. Those with no `groups` are its keyframes. */
export interface Group extends Span {
  key: StoryboardValue | undefined;
  level: number;
  keyframes: TimelineGroup[];
  groups: Group[];
}

export function groupsOf(keyframes: TimelineGroup[], level = 0): Group[] {
  if (level >= (keyframes[0]?.keys.length ?? 0)) return [];
  return splitBy(keyframes, ({ keys }) => keys[level]).map((own) => ({
    key: own[0].keys[level],
    level,
    keyframes: own,
    groups: groupsOf(own, level + 1),
    start: own.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: own.reduce((most, { end }) => Math.max(most, end), 0),
  }));
}
