import type { BundlingRegion } from '../../bundling';
import type { Point } from '../../fisheye';
import { equal } from '../../input';
import type { Rect } from '../../liquid';
import type { Mark } from '../../marks';
import { AXIS, BACKGROUND, GRID, MUTED } from '../../paint';
import { clamp01, lerp } from '../../transition';
import type { Reader } from './reader';
import type { Brush, Drawn, Plotted } from '../types';

/** The radius of the button that removes a region, and the least side of one, in pixels. */
const BUTTON = 8;
const MOST = 100;

/** The region that each reader is drawing, or last drew. */
const drafts = new WeakMap<Reader, { region: BundlingRegion; isDone: boolean }>();

function boxOf({ frame: { view }, plot }: Plotted, region: Rect): Rect {
  const scale = plot.width / view.width;
  const [width, height] = [region.width * scale, region.height * scale];
  const [x, y] = [plot.x + (region.x - view.x) * scale, plot.y + plot.height - (region.y - view.y) * scale - height];
  return { x, y, width, height };
}

/** A region's button is on its top right corner, or as near as is in sight. */
function buttonOf(plotted: Plotted, region: Rect): Point | undefined {
  const { plot } = plotted;
  const { x, y, width, height } = boxOf(plotted, region);
  const at = { x: Math.min(x + width, plot.x + plot.width), y: Math.max(y, plot.y) };
  return at.x >= x && at.y <= y + height ? at : undefined;
}

function painted({ frame }: Plotted, box: Rect): BundlingRegion {
  const { brush } = frame.to.scene.props;
  return { ...box, ...(typeof brush === 'object' ? { strength: 1, ...brush } : { strength: Number(brush) }) };
}

const add = (reader: Reader, region: BundlingRegion): void =>
  reader.setRegions([...reader.regions.slice(1 - MOST), region]);

/** A drag adds a region, and its button removes it. B adds one round the keyboard's node, and Delete removes the last. */
export const brush: Brush = {
  drag(plotted, reader, start, now, isDone) {
    const { plot, frame } = plotted;
    const { view } = frame;
    const xs = [start, now].map(({ x }) => view.x + view.width * clamp01((x - plot.x) / plot.width));
    const ys = [start, now].map(({ y }) => view.y + view.height * (1 - clamp01((y - plot.y) / plot.height)));
    const [width, height] = [Math.abs(xs[1] - xs[0]), Math.abs(ys[1] - ys[0])];
    const region = painted(plotted, { x: Math.min(...xs), y: Math.min(...ys), width, height });
    drafts.set(reader, { region, isDone });
    if (isDone && (Math.min(width, height) * plot.width) / view.width >= BUTTON) add(reader, region);
    else if (isDone) reader.repaint();
  },
  press(plotted, reader, pointer) {
    const at = reader.regions.findLastIndex((region) => {
      const button = buttonOf(plotted, region);
      return pointer && button && Math.hypot(button.x - pointer.x, button.y - pointer.y) <= 1.5 * BUTTON;
    });
    if (at >= 0) reader.setRegions(reader.regions.filter((_, r) => r !== at));
    return at >= 0;
  },
  key(plotted, reader, key, node) {
    const { view, to } = plotted.frame;
    const side = Math.min(view.width, view.height) / 3;
    if (/^b$/i.test(key) && node >= 0)
      add(
        reader,
        painted(plotted, { x: to.xs[node] - side / 2, y: to.ys[node] - side / 2, width: side, height: side }),
      );
    else if (/^(Delete|Backspace)$/.test(key) && reader.regions.length > 0)
      reader.setRegions(reader.regions.slice(0, -1));
    else return false;
    return true;
  },
};

/** The regions' boxes, and their buttons. A lens moves edges out of the boxes, which therefore fade under it. */
export function regionMarks(drawn: Drawn): [under: Mark[], over: Mark[]] {
  const { frame, reader } = drawn;
  const [before, after] = [frame.from, frame.to].map(({ scene }) => scene.props.regions ?? []);
  const has = (regions: readonly BundlingRegion[], region: BundlingRegion) => regions.some((r) => equal(r, region));
  const draft = reader && drafts.get(reader);
  // What the reader has drawn is there at once, though its edges have yet to bend.
  const own = draft && (!draft.isDone || has(reader.regions, draft.region)) ? [draft.region] : [];
  const all = [...after, ...before, ...own].filter((region, r, all) => !has(all.slice(0, r), region));
  const [under, over]: Mark[][] = [[], []];
  all.forEach((region, r) => {
    const share = has(own, region) ? 1 : lerp(+has(before, region), +has(after, region), frame.t);
    const opacity = share * (draft?.isDone === false ? 1 : 1 - (frame.warp ?? 0));
    if (!opacity) return;
    const box = { type: 'rect', role: 'guide', ...boxOf(drawn, region), radius: 4 } as const;
    under.push(
      { ...box, key: `fill ${r}`, fill: GRID, opacity: 0.4 * opacity },
      { ...box, key: `outline ${r}`, stroke: AXIS, dashed: true, opacity },
    );
    const button = frame.to.scene.props.brush != null && has(reader?.regions ?? [], region) && buttonOf(drawn, region);
    if (!button) return;
    const { x, y } = button;
    const disc = { x: x - BUTTON, y: y - BUTTON, width: 2 * BUTTON, height: 2 * BUTTON, radius: BUTTON };
    const paths = [3, -3].map((up) => [x - 3, y - up, x + 3, y + up]);
    over.push(
      { type: 'rect', role: 'focus', key: `button ${r}`, ...disc, fill: BACKGROUND, stroke: AXIS, opacity: share },
      {
        type: 'line',
        role: 'focus',
        key: `cross ${r}`,
        paths,
        stroke: MUTED,
        strokeWidth: 1.5,
        round: true,
        opacity: share,
      },
    );
  });
  return [[{ type: 'group', key: 'regions', marks: under }], [{ type: 'group', key: 'region buttons', marks: over }]];
}
