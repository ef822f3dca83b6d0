import { equal } from '@aquanim/core/input';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Button, Layout, PlacedFrame } from '../drawing/drawing';
import type { MarkBuilder } from '../drawing/mark-builder';
import type { OverlayContext } from '../drawing/props';
import type { MountedChart } from './mounted-chart';
import { usePainted } from './use-painted';

/** Covers the picture. */
export const LAYER: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' };

interface LayerProps<F, L extends Layout, D> {
  mounted: MountedChart<F, L, D>;
}

export interface Surface<F, L extends Layout, D> {
  builder: MarkBuilder<F, L, D>;
  placed: PlacedFrame<F, L>;
}

interface OverlayProps<F, L extends Layout, D> extends LayerProps<F, L, D> {
  draw(context: OverlayContext<F>): ReactNode;
  /** What to draw on before anything is painted, as on a server. */
  first(): Surface<F, L, D>;
}

/** The user's own marks. Only this layer re-renders with each frame. */
export function Overlay<F, L extends Layout, D>({ mounted, draw, first }: OverlayProps<F, L, D>): ReactElement {
  const read = () => {
    const { builder, placed } = mounted;
    return builder && placed && { builder, placed };
  };
  const { builder, placed } = usePainted(mounted, read, Object.is) ?? first();
  return (
    <svg viewBox={`0 0 ${builder.width} ${builder.height}`} style={{ ...LAYER, pointerEvents: 'none' }}>
      {builder.overlay(draw, placed)}
    </svg>
  );
}

const BUTTON: CSSProperties = {
  all: 'unset',
  position: 'absolute',
  borderRadius: 4,
  outline: 'revert',
  cursor: 'pointer',
};

/** Clear buttons over the controls that the chart paints as marks. */
export function Buttons<F, L extends Layout, D>({ mounted }: LayerProps<F, L, D>): ReactNode {
  const read = (): readonly Button[] | undefined => {
    const { placed, builder } = mounted;
    const { buttons } = (placed && (placed.t < 0.5 ? placed.from : placed.to)) ?? {};
    return builder && buttons?.map((button) => ({ ...button, box: builder.enlargeBox(button.box) }));
  };
  const looks = (buttons?: readonly Button[]) => buttons?.map(({ label, box, pressed }) => [label, box, pressed]);
  const buttons = usePainted(mounted, read, (a, b) => equal(looks(a), looks(b)));
  return buttons?.map(({ key, label, pressed, box: { x, y, width, height } }) => (
    <button
      key={key}
      type="button"
      tabIndex={-1}
      aria-label={label}
      aria-pressed={pressed}
      style={{ ...BUTTON, left: x, top: y, width, height, outlineOffset: -2 }}
      onClick={() =>
        read()
          ?.find((button) => button.key === key)
          ?.onPress()
      }
    />
  ));
}
