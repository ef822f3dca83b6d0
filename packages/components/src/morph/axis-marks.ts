import { equal } from '@aquanim/core/input';
import { sameRect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { axesOf, placeOn, sharesAxis, squared } from '@aquanim/core/morph';
import { GRID, MUTED } from '@aquanim/core/paint';
import { clamp01, lerp } from '@aquanim/core/transition';
import { gapOf, inPixels, type Label } from './axis-labels';
import type { PlacedMorph } from './targets';

const nameOf = ({ marks }: Label): string => marks.map(({ key, text }) => key + text).join();

const groupOf = (role: 'grid' | 'axis', marks: Mark[]): Mark => ({
  type: 'group',
  role,
  key: role === 'grid' ? role : 'labels',
  marks,
  opacity: +marks.some(({ opacity }) => opacity),
});

/**
 * The grid and the labels in the current frame. On an axis that both ends have, ticks slide with the rows: those that
 * both ends show stay, those that go fade out in the first half, and those that come fade in during the second.
 */
export function axesMarks({ frame, from, to, t, plot }: PlacedMorph): [behind: Mark, above: Mark] {
  const [own, other, away] = t < 0.5 ? [from, to, t] : [to, from, 1 - t];
  const swap = 1 - 2 * away;
  const { axes = [], guides = [], square } = own.backdrop;
  const current = axesOf(frame);
  const shared = axes.map((_, a) => away > 0 && a in current && sharesAxis(own.backdrop, other.backdrop, a));
  // Other axes stay where they were laid out, so they may not show while the plot moves from under them.
  const opacities = axes.map((_, a) =>
    Math.min(current[a]?.opacity ?? 0, shared[a] || sameRect(from.plot, to.plot) ? 1 : swap),
  );
  const placeOf = (a: number, value: number): number => placeOn(shared[a] ? current[a] : axes[a], value);
  const lineAt = (a: number, value: number): number[] => {
    const [here, there] = [own, shared[a] ? other : own].map(({ rulings }) => rulings[a].lineAt(placeOf(a, value)));
    return here.map((pixels, i) => lerp(pixels, there[i], away));
  };
  /** How much shows of what only this end has. A tick is gone just past an end of its axis. */
  const passing = (a: number, value?: number): number => {
    const place = value === undefined ? 0 : placeOf(a, value);
    return (shared[a] ? swap : 1) * clamp01(1 + 100 * Math.min(place, 1 - place));
  };

  const behind = own.rulings.flatMap(({ values, isGrid }, a) => {
    const line = { type: 'line', role: 'grid', stroke: isGrid ? GRID : MUTED } as const;
    const staying = values.filter((value) => !shared[a] || other.rulings[a].values.includes(value));
    const lines = (key: string, chosen: number[], opacity: number): Mark => ({
      ...line,
      key,
      paths: chosen.map((value) => lineAt(a, value)),
      opacity: opacity * opacities[a],
    });
    const rest = values.filter((value) => !staying.includes(value));
    return [lines(`${a}`, staying, 1), ...rest.map((value) => lines(`${a} ${value}`, [value], passing(a, value)))];
  });
  const paths = guides.map((guide) => inPixels(guide, squared(plot, square ? 1 : 0)).flat());
  const opacity =
    shared.includes(true) && equal(guides, other.backdrop.guides) ? Math.min(...opacities) : frame.backdropOpacity;
  if (paths.length > 0) behind.push({ type: 'line', role: 'guide', key: 'guides', paths, stroke: GRID, opacity });

  const twins = new Map(other.labels.map((label) => [nameOf(label), label.box]));
  const labels = own.labels.map((label) => {
    const { axis, value, box } = label;
    const twin = shared[axis] ? twins.get(nameOf(label)) : undefined;
    // A label keeps its place beside its tick, which may go round a curve.
    const [here, there] = [own, twin ? other : own].map(({ rulings, backdrop }) =>
      value === undefined ? [0, 0] : rulings[axis].lineAt(placeOn(backdrop.axes![axis], value)),
    );
    const now = value === undefined ? here : lineAt(axis, value);
    const [dx, dy] = (['x', 'y'] as const).map(
      (k, i) => now[i] - lerp(here[i], there[i], away) + ((twin ?? box)[k] - box[k]) * away,
    );
    return { ...label, twin, dx, dy, box: { ...box, x: box.x + dx, y: box.y + dy } };
  });
  const moving = labels.filter(({ dx, dy }) => dx || dy);
  const above = labels.flatMap((label) => {
    const { axis, value, box, twin, dx, dy, marks } = label;
    // What comes or goes gives way to the labels that it meets.
    const met = twin ? [] : dx || dy ? labels : moving;
    const room = met.reduce((least, each) => (each === label ? least : Math.min(least, gapOf(box, each.box))), 1);
    const opacity = opacities[axis] * (twin ? 1 : passing(axis, value) * clamp01(room));
    return marks.map((mark) => ({ ...mark, x: mark.x + dx, y: mark.y + dy, opacity }));
  });
  return [groupOf('grid', behind), groupOf('axis', above)];
}
