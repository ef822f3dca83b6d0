import { BACKGROUND, MUTED, TEXT } from '@aquanim/core/paint';
import { useBeforePaint } from '@aquanim/hooks/react';
import { useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { Layout, Tip } from '../drawing/drawing';
import { toWindow, windowOf } from '../page/page';
import { directionOf } from '../text/direction';
import type { MountedChart } from './mounted-chart';
import { usePainted } from './use-painted';

const GAP = 12;
const MARGIN = 4;

const BOX: CSSProperties = {
  position: 'fixed',
  inset: '0 auto auto 0',
  zIndex: 1000,
  boxSizing: 'border-box',
  width: 'max-content',
  maxWidth: 'min(300px,100vw - 8px)',
  margin: 0,
  padding: '8px 10px',
  border: '1px solid color-mix(in srgb,currentColor,transparent 82%)',
  borderRadius: 8,
  boxShadow: '0 4px 16px #0002',
  background: `var(--aquanim-tooltip,${BACKGROUND})`,
  color: TEXT,
  fontSize: 'var(--aquanim-font-size,12px)',
  lineHeight: 1.5,
  overflowWrap: 'anywhere',
  pointerEvents: 'none',
};

function TipContent({ title, color, rows }: Tip): ReactElement {
  const swatch = { flex: 'none', width: 10, height: 10, borderRadius: 3, background: color };
  return (
    <>
      <div style={{ display: 'flex', alignItems: 'center', gap: 6, fontWeight: 600 }}>
        {color && <span style={{ ...swatch, forcedColorAdjust: 'none' }} />}
        <span dir={directionOf(title)}>{title}</span>
      </div>
      {rows.map(([label, value], i) => (
        <div key={i} style={{ display: 'flex', justifyContent: 'space-between', gap: 16 }}>
          <span dir={directionOf(label)} style={{ color: MUTED }}>
            {label}
          </span>
          <span dir={directionOf(value)} style={{ flex: 'none', maxWidth: '70%', fontVariantNumeric: 'tabular-nums' }}>
            {value}
          </span>
        </div>
      ))}
    </>
  );
}

/** After `end` if there is room, else before `start`, and always inside the window. */
function beside(start: number, end: number, size: number, room: number): number {
  const place = end + GAP + size <= room - MARGIN ? end + GAP : start - GAP - size;
  return Math.max(MARGIN, Math.min(place, room - MARGIN - size));
}

interface TooltipProps<F, L extends Layout, D> {
  mounted: MountedChart<F, L, D>;
  custom?: (datum: D) => ReactNode;
}

export function Tooltip<F, L extends Layout, D>({ mounted, custom }: TooltipProps<F, L, D>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const shown = usePainted(mounted, (): { datum?: D; tip?: Tip } | undefined => {
    const { target } = mounted.cursor;
    if (!target) return undefined;
    return custom
      ? { datum: target.datum }
      : { tip: mounted.builder?.content.drawing.describe?.(target.datum, target.key) };
  });
  const content = shown?.tip ? <TipContent {...shown.tip} /> : shown && 'datum' in shown && custom?.(shown.datum!);

  useBeforePaint(() => {
    const element = ref.current;
    if (!element) return;
    // The top layer is clear of any ancestor's overflow or transform.
    if (typeof element.togglePopover === 'function' && element.isConnected) {
      element.popover = 'manual';
      element.togglePopover(true);
    }
    const { offsetWidth, offsetHeight } = element;
    const { cursor } = mounted;
    const picture = mounted.picture!;
    const view = windowOf(picture);
    const tree = picture.getRootNode() as Document;
    const place = (scroll?: Event) => {
      if (!cursor.target) return;
      const { x, y, width, height } = mounted.builder!.enlargeBox(
        cursor.pointer ? { ...cursor.pointer, width: 0, height: 0 } : cursor.target.box,
      );
      const [a, b] = [x, x + width].map((x) => toWindow(picture, { x, y: y + height / 2 }));
      const middle = (a.y + b.y) / 2;
      const isCovered =
        (scroll || cursor.isLinked) && tree.elementsFromPoint?.((a.x + b.x) / 2, middle).includes(picture) === false;
      element.style.visibility = isCovered ? 'hidden' : '';
      if (isCovered && !cursor.isLinked) return cursor.leave();
      const { clientWidth, clientHeight } = picture.ownerDocument.documentElement;
      const zoom = element.currentCSSZoom ?? 1;
      const [left, right] = a.x < b.x ? [a.x, b.x] : [b.x, a.x];
      const across = beside(left, right, offsetWidth * zoom, Math.min(clientWidth, view.innerWidth));
      const down = beside(middle, middle, offsetHeight * zoom, Math.min(clientHeight, view.innerHeight));
      element.style.transform = `translate(${Math.round(across / zoom)}px,${Math.round(down / zoom)}px)`;
    };
    place();
    const unsubscribe = mounted.subscribe(place);
    // A scroll inside a shadow tree does not reach the window.
    for (const source of [view, tree]) source.addEventListener('scroll', place, true);
    return () => {
      unsubscribe();
      for (const source of [view, tree]) source.removeEventListener('scroll', place, true);
    };
  });

  return content ? (
    <div ref={ref} role="tooltip" style={BOX}>
      {content}
    </div>
  ) : null;
}
