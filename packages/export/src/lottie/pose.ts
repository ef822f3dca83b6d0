import type { Rect } from '@aquanim/core/liquid';
import type { GroupMark, LineMark, Mark, Points, RectMark, ShapeMark } from '@aquanim/core/marks';
import { isVisible } from '@aquanim/engine/paint';
import type { Look } from '../job/look';
import {
  CENTRE,
  clipOver,
  COLOR,
  DEGREES,
  extentOf,
  LENGTH,
  LINE,
  PERCENT,
  POLYGON,
  SIZE,
  type Gauge,
  type Values,
} from './gauge';

/** A mark at one time, as the properties that Lottie can tween. */
export interface Pose {
  mark: Mark;
  properties: Map<string, { values: Values; gauge: Gauge }>;
  /** Hatching changes its number of lines all the time, so a bundle of lines is followed only from frame to frame. */
  isBundle: boolean;
  /** What a clip or a mask holds. */
  inside?: Poses;
}

/** Poses from the back to the front, by a name that lasts from frame to frame. */
export type Poses = Map<string, Pose>;

/** The pixels within which two coordinates count as one. */
const SAME = 1e-6;

/** In 0..1. Some players round a channel and some floor it, so it is written a quarter of a step up. */
export function rgbOf(look: Look, css: string): Values {
  return look
    .color(css)
    .slice(0, 3)
    .map((channel) => Math.min((Math.round(channel) + 0.25) / 255, 1));
}

/** Drops corners that lie along a level edge. They come and go with rounding, and each change would cost two keys. */
function corners(points: Points): Values {
  const kept: number[] = [];
  for (let i = 0; i < points.length; i += 2) {
    const [x, y] = [points[i], points[i + 1]];
    const isLevel = () => Math.abs(kept.at(-1)! - y) < SAME && Math.abs(kept.at(-3)! - y) < SAME;
    while (kept.length >= 4 && isLevel()) kept.length -= 2;
    kept.push(x, y);
  }
  return kept;
}

/** A shape that is one upright rectangle, as a rectangle, whose keys are fewer and shorter. */
function simplest(mark: Mark): Mark {
  if (mark.type !== 'shape' || mark.paths.length !== 1 || mark.paths[0].length !== 8) return mark;
  const [x0, y0, x1, y1, x2, y2, x3, y3] = Array.from(mark.paths[0]);
  if (y0 !== y1 || x1 !== x2 || y2 !== y3 || x3 !== x0) return mark;
  const box = { x: Math.min(x0, x2), y: Math.min(y0, y2), width: Math.abs(x2 - x0), height: Math.abs(y2 - y0) };
  return { ...mark, ...box, type: 'rect' };
}

function poseOf(mark: Exclude<Mark, GroupMark>, opacity: number, look: Look): Pose {
  const properties: Pose['properties'] = new Map();
  const set = (name: string, gauge: Gauge, ...values: number[]) => properties.set(name, { gauge, values });
  const paint = (name: string, css: string | undefined) => {
    if (!css || css === 'none') return;
    set(name, COLOR, ...rgbOf(look, css));
    set(`${name}Opacity`, PERCENT, 100 * look.color(css)[3]);
  };
  const paintBoth = (figure: RectMark | ShapeMark | LineMark) => {
    if (figure.type !== 'line') paint('fill', figure.fill);
    paint('stroke', figure.stroke);
    if (figure.stroke) set('strokeWidth', LENGTH, figure.strokeWidth ?? 1);
  };
  if (mark.type === 'text') {
    set('x', LENGTH, mark.x);
    set('y', LENGTH, mark.y);
    set('angle', DEGREES, mark.angle ?? 0);
    set('opacity', PERCENT, 100 * opacity * look.color(mark.fill)[3]);
    if (mark.halo) set('haloOpacity', PERCENT, 100 * opacity * look.color(mark.halo)[3]);
    return { mark, properties, isBundle: false };
  }
  set('opacity', PERCENT, 100 * opacity);
  if (mark.type !== 'image') paintBoth(mark);
  const isFilled = properties.has('fill');
  if (mark.type === 'rect' || mark.type === 'image') {
    set('x', CENTRE, mark.x + mark.width / 2);
    set('y', CENTRE, mark.y + mark.height / 2);
    set('size', isFilled ? SIZE : LENGTH, Math.max(mark.width, 0), Math.max(mark.height, 0));
    if (mark.type === 'rect') set('radius', LENGTH, mark.radius ?? 0);
    return { mark, properties, isBundle: false };
  }
  mark.paths.forEach((points, i) => {
    const reading = isFilled
      ? { gauge: POLYGON, values: corners(points) }
      : { gauge: LINE, values: Array.from(points) };
    if (points.length >= 4) properties.set(`path ${i}`, reading);
  });
  return { mark, properties, isBundle: !isFilled && mark.paths.length > 1 };
}

const outlineOf = ({ x, y, width, height }: Rect): Values => [x, y, x + width, y, x + width, y + height, x, y + height];

/** Points that reach as far as a mark does. A text has no area to keep, so it has none. */
function pointsOf(mark: Mark): Values {
  if (mark.type === 'group') return mark.marks.flatMap(pointsOf);
  if (mark.type === 'rect' || mark.type === 'image') return outlineOf(mark);
  return mark.type === 'text' ? [] : mark.paths.flatMap(extentOf);
}

/** A group that shows only through its clip or its mask. */
function windowOf(mark: GroupMark, opacity: number, look: Look): Pose {
  const { clip, mask } = mark;
  const window = clip
    ? { gauge: clipOver(extentOf(mark.marks.flatMap(pointsOf))), values: outlineOf(clip) }
    : { gauge: POLYGON, values: Array.from(mask!) };
  const properties: Pose['properties'] = new Map([['window', window]]);
  return { mark, properties, isBundle: false, inside: posesOf(mark.marks, look, opacity) };
}

/** The poses of a frame's marks. A plain group is dissolved, and its opacity goes to its members, as on a canvas. */
export function posesOf(frame: readonly Mark[], look: Look, frameOpacity = 1): Poses {
  const poses: Poses = new Map();
  const add = (marks: readonly Mark[], prefix: string, outerOpacity: number) => {
    for (const mark of marks.filter(isVisible).map(simplest)) {
      const opacity = outerOpacity * Math.min(mark.opacity ?? 1, 1);
      // What a layer cannot change is part of its name, so that a change starts another layer.
      const fixed =
        mark.type === 'image' ? mark.href : `${'dashed' in mark && !!mark.dashed} ${'round' in mark && !!mark.round}`;
      let name = `${prefix}${mark.type} ${mark.role} ${mark.key} ${fixed}`;
      while (poses.has(name)) name += '+';
      if (mark.type !== 'group') poses.set(name, poseOf(mark, opacity, look));
      else if (mark.clip || mark.mask) poses.set(name, windowOf(mark, opacity, look));
      else add(mark.marks, name, opacity);
    }
  };
  add(frame, '', frameOpacity);
  return poses;
}
