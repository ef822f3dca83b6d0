import type { Mark } from '@aquanim/core/marks';
import { toHex } from '@aquanim/core/paint';
import type { ReactElement } from 'react';
import { jobOf, type Job } from '../job/job';
import { overlayOf, overlayUrl } from '../job/overlay';
import { checkCount, heldCount, timingOf } from '../motion/frames';
import type { LottieOptions } from '../options';
import { composition, fontName, layersOf, type Library } from './layers';
import { familyOf } from './lettering';
import { posesOf, type Poses } from './pose';
import { snapshots } from './snapshots';
import { Stack, type Tools } from './stack';

/** A Lottie animation. Give it to a player as it is, or save it with `JSON.stringify`. */
export interface LottieAnimation {
  /** The version of the format. */
  v: string;
  /** The chart's name. */
  nm: string;
  /** Frames a second. */
  fr: number;
  /** The first frame, which is 0. */
  ip: number;
  /** The number of frames. */
  op: number;
  /** The width in pixels. */
  w: number;
  /** The height in pixels. */
  h: number;
  /** The marks, from the front to the back. */
  layers: object[];
  /** Pictures, and the layers inside clips and masks. */
  assets: object[];
  /** The fonts, by name. None is embedded. */
  fonts: { list: object[] };
}

const MOST_FPS = 120;
const MOST_FRAMES = 10_000;
/** The numbers in all frames together, which decide the time and the memory that fitting takes. */
const MOST_SAMPLED = 3_000_000;
/** About 50 MB of JSON, which no player would play. */
const MOST_NUMBERS = 3_000_000;
const STYLES: Record<number, string> = { 400: 'Regular', 500: 'Medium', 600: 'SemiBold', 700: 'Bold' };

function counter(): Tools['count'] {
  let total = 0;
  return (numbers) => {
    if ((total += numbers) <= MOST_NUMBERS) return;
    throw new RangeError(
      'This chart would take over 50 MB as Lottie. Use fewer marks, a shorter duration, a lower fps, or toVideo',
    );
  };
}

function numbersIn(poses?: Poses): number {
  let total = 0;
  for (const { properties, inside } of poses?.values() ?? []) {
    total += numbersIn(inside);
    for (const { values } of properties.values()) total += values.length;
  }
  return total;
}

/** The marks at a time in frames. The user's own SVG has no Lottie form, so it is a picture, renewed each frame. */
function marksOver(job: Job, steps: number): (time: number) => Mark[] {
  const { captured } = job;
  const progressAt = (time: number) => (steps ? time / steps : 1);
  const box = { x: 0, y: 0, width: captured.width, height: captured.height };
  return (time) => {
    const marks = captured.at(progressAt(time));
    const markup = overlayOf(job, progressAt(Math.floor(time)));
    return markup ? [...marks, { ...box, type: 'image', key: 'overlay', href: overlayUrl(job, markup) }] : marks;
  };
}

/**
 * A chart's whole animation as Lottie, with keys close enough that each area stays within 0.5% at any time, between
 * frames too. It needs no browser.
 */
export function toLottie(element: ReactElement, options: LottieOptions = {}): LottieAnimation {
  const job = jobOf(element, options);
  const { captured, look, measure, padding, width, height } = job;
  const timing = timingOf(captured.duration, options.fps ?? 30, MOST_FPS, options.hold ?? 0);
  const { fps, steps } = timing;
  const marksAt = marksOver(job, steps);
  const posesAt = (time: number) => posesOf(marksAt(time), look);
  const numbers = Math.max(...[0, 0.25, 0.5, 0.75, 1].map((share) => numbersIn(posesAt(share * steps))));
  counter()(numbers);
  const most = Math.min(Math.floor(MOST_SAMPLED / numbers), MOST_FRAMES);
  checkCount(steps + 1, most, 'a Lottie file of this chart', captured.duration, fps);
  const end = heldCount(timing);
  const tools = { measure, count: counter() };

  const [chart, backdrop] = [new Stack(tools), new Stack(tools)];
  for (const { time, poses } of snapshots(posesAt, steps, captured.stages)) chart.add(time, poses);
  if (look.background[3] > 0) {
    const fill = toHex(look.background);
    backdrop.add(0, posesOf([{ type: 'rect', role: 'background', key: '', x: 0, y: 0, width, height, fill }], look));
  }

  const size = { width: captured.width, height: captured.height };
  const library: Library = { ...size, look, end, assets: [], pictures: new Map(), weights: new Set() };
  const marks = layersOf(chart, library);
  const placed = padding ? [{ nm: 'chart', ip: 0, op: end, st: 0, ...composition(marks, library, padding) }] : marks;
  const layers = [...placed, ...layersOf(backdrop, library)];
  const family = familyOf(look.fontFamily);
  const list = [...library.weights].map((weight) => ({
    fName: fontName(weight),
    fFamily: family,
    fStyle: STYLES[weight] ?? 'Regular',
    fWeight: String(weight),
    ascent: 75,
    origin: 0,
  }));
  const { assets } = library;
  return {
    v: '5.7.0',
    nm: captured.name,
    fr: fps,
    ip: 0,
    op: end,
    w: width,
    h: height,
    layers,
    assets,
    fonts: { list },
  };
}
