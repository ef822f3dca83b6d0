import { BACKGROUND, MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { useRef, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { Layout, Tip } from './drawing';
import type { Screen } from './screen';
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
  fontSize: 12,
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
        {title}
      </div>
      {rows.map(([label, value], i) => (
        <div key={i} style={{ display: 'flex', justifyContent: 'space-between', gap: 16 }}>
          <span style={{ color: MUTED }}>{label}</span>
          <span style={{ flex: 'none', maxWidth: '70%', fontVariantNumeric: 'tabular-nums' }}>{value}</span>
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

interface TooltipProps<F extends Viewed, L extends Layout, D> {
  screen: Screen<F, L, D>;
  custom?: (datum: D) => ReactNode;
}

export function Tooltip<F extends Viewed, L extends Layout, D>({ screen, custom }: TooltipProps<F, L, D>): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const shown = usePainted(screen, (): { datum?: D; tip?: Tip } | undefined => {
    const { target } = screen.cursor;
    if (!target) return undefined;
    return custom ? { datum: target.datum } : { tip: screen.composer?.scene.drawing.describe?.(target.datum) };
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
    const place = () => {
      const { pointer, target } = screen.cursor;
      if (!target) return;
      const { left, top } = screen.picture!.getBoundingClientRect();
      const { x, y, width, height } = pointer ? { ...pointer, width: 0, height: 0 } : target.box;
      const { clientWidth, clientHeight } = document.documentElement;
      const across = beside(left + x, left + x + width, offsetWidth, Math.min(clientWidth, innerWidth));
      const down = beside(
        top + y + height / 2,
        top + y + height / 2,
        offsetHeight,
        Math.min(clientHeight, innerHeight),
      );
      element.style.transform = `translate(${Math.round(across)}px,${Math.round(down)}px)`;
    };
    place();
    const unsubscribe = screen.subscribe(place);
    addEventListener('scroll', place, true);
    return () => {
      unsubscribe();
      removeEventListener('scroll', place, true);
    };
  });

  return content ? (
    <div ref={ref} role="tooltip" style={BOX}>
      {content}
    </div>
  ) : null;
}
