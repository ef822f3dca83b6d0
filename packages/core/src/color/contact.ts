import { refuse } from '../input/errors';
import type { ClassMarks, ClassPoints } from '../paint/scheme';
import { seededRandom } from '../random/seeded';
import { distance, type Dot, type Linker } from './neighbours';

/** How much the classes of a chart touch. Each list has an entry for each class. */
export interface Contact {
  /** The weight of the links from a class's marks to each other class. */
  links: Map<number, number>[];
  /** The weight of its links to other classes, less that of its links to itself. */
  mixing: number[];
  /** How many marks it has. */
  sizes: number[];
}

/** How a method finds and weighs the neighbours of a point. */
export interface ContactRule {
  link: Linker;
  weigh(gap: number, degree: number): number;
}

/** Below a pixel, nearer is no worse, and near-duplicates must not outweigh all else. */
export const closeness = (gap: number): number => 1 / Math.max(gap, 1);

const MOST_CLASSES = 100_000;
/** More points than this, over all plots, say no more about which classes touch. */
const MOST_DOTS = 10_000;
const LINE_STEP = 20;

function dotsOf({ x, y, group }: ClassPoints, most: number): Dot[] {
  if (x?.length === undefined || y?.length !== x.length || (group && group.length !== x.length)) {
    refuse("A plot's x, y and group", 'lists of one length', [x?.length, y?.length, group?.length]);
  }
  const [dots, random] = [[] as Dot[], seededRandom(0)];
  const seen = new Set<number>();
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    const own = group ? group[i] : 0;
    if (seen.size < seen.add(own).size || random() * x.length < most) dots.push({ x: x[i], y: y[i], group: own });
  }
  return dots;
}

/** The vertices of polylines, with more between them about every 20 pixels. */
function dotsAlong(lines: readonly ArrayLike<number>[]): ClassPoints {
  const [x, y, group]: number[][] = [[], [], []];
  lines.forEach((line, own) => {
    for (let i = 0; i + 1 < line.length; i += 2) {
      const [dx, dy] = [line[i + 2] - line[i], line[i + 3] - line[i + 1]].map((d) => (Number.isFinite(d) ? d : 0));
      const pieces = Math.min(Math.max(Math.floor(Math.hypot(dx, dy) / LINE_STEP), 1), 1000);
      for (let piece = 0; piece < pieces; piece++) {
        x.push(line[i] + (dx * piece) / pieces);
        y.push(line[i + 1] + (dy * piece) / pieces);
        group.push(own);
      }
    }
  });
  return { x, y, group };
}

/** Measures how classes touch. There are `count` of them or, if it is left out, as many as the marks name. */
export function contactOf(marks: ClassMarks, rule: ContactRule, count?: number): Contact {
  const contact: Contact = { links: [], mixing: [], sizes: [] };
  const { links, mixing, sizes } = contact;
  const grow = (length: number): void => {
    for (let a = links.length; a < length; a++) [links[a], mixing[a], sizes[a]] = [new Map(), 0, 0];
  };
  const limit = count ?? MOST_CLASSES;
  if (!(Number.isInteger(limit) && limit >= 0 && limit <= MOST_CLASSES))
    refuse('count', 'a whole number up to 100,000', count);
  grow(count ?? 0);
  const enrol = (a: number): void => {
    if (!(Number.isInteger(a) && a >= 0 && a < limit)) refuse('A class', `a whole number from 0 to ${limit - 1}`, a);
    grow(a + 1);
    sizes[a]++;
  };
  const link = (a: number, b: number, weight: number): void => {
    mixing[a] += a === b ? -weight : weight;
    if (a !== b && weight > 0) links[a].set(b, (links[a].get(b) ?? 0) + weight);
  };
  const join = (a: number, b: number, weight: number): void => {
    link(a, b, weight / 2);
    link(b, a, weight / 2);
  };

  const { plots, lines, bars, step, height, stacks } = (marks ?? {}) as Partial<AllMarks>;
  if (Array.isArray(stacks)) {
    for (const stack of stacks as AllMarks['stacks']) {
      stack.forEach(enrol);
      for (let i = 1; i < stack.length; i++) join(stack[i - 1], stack[i], 1);
    }
  } else if (Array.isArray(bars)) {
    if (!(step! > 0 && height! > 0 && step! + height! < Infinity))
      refuse('step and height', 'numbers above 0', [step, height]);
    for (let a = 0; a < bars.length; a++) {
      enrol(a);
      const gap = Math.hypot(step!, (bars[a] - bars[a - 1]) / 2);
      if (a > 0) join(a - 1, a, Math.max(Math.hypot(step!, height!) - gap, 0) || 0);
    }
  } else {
    const all = Array.isArray(lines) ? [dotsAlong(lines)] : plots;
    if (!Array.isArray(all)) refuse('marks', 'an object with plots, lines, bars or stacks', marks);
    grow(Math.min(lines?.length ?? 0, limit));
    for (const plot of all) {
      const dots = dotsOf(plot, MOST_DOTS / all.length);
      for (const { group } of dots) enrol(group);
      rule.link(dots).forEach((others, i) => {
        for (const j of others)
          link(dots[i].group, dots[j].group, rule.weigh(distance(dots[i], dots[j]), others.length));
      });
    }
  }
  return contact;
}

type AllMarks = Extract<ClassMarks, { plots: unknown }> &
  Extract<ClassMarks, { lines: unknown }> &
  Extract<ClassMarks, { bars: unknown }> &
  Extract<ClassMarks, { stacks: unknown }>;

/** The weight between each two classes, with both directions added. */
export function mutual({ links }: Contact): Map<number, number>[] {
  const both = links.map((own) => new Map(own));
  links.forEach((own, a) => own.forEach((weight, b) => both[b].set(a, (both[b].get(a) ?? 0) + weight)));
  return both;
}
