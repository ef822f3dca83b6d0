import { equal } from '@aquanim/core/input/equal';
import type { Viewed } from '@aquanim/hooks/clock/use-clock';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import type { Button, Layout } from './drawing';
import type { OverlayContext } from './props';
import type { Screen } from './screen';
import { usePainted } from './use-painted';

/** Covers the picture. */
export const LAYER: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%' };

interface LayerProps<F extends Viewed, L extends Layout, D> {
  screen: Screen<F, L, D>;
}

interface OverlayProps<F extends Viewed, L extends Layout, D> extends LayerProps<F, L, D> {
  draw(context: OverlayContext<F>): ReactNode;
  /** The context before anything is painted, as on a server. */
  first(): { context: OverlayContext<F>; viewBox: string };
}

/** The user's own marks. Only this layer re-renders with each frame. */
export function Overlay<F extends Viewed, L extends Layout, D>({
  screen,
  draw,
  first,
}: OverlayProps<F, L, D>): ReactElement {
  const read = () => {
    const { composer, shot } = screen;
    return (
      composer &&
      shot && { context: composer.overlayContext(shot), viewBox: `0 0 ${composer.width} ${composer.height}` }
    );
  };
  const { context, viewBox } = usePainted(screen, read, Object.is) ?? first();
  return (
    <svg viewBox={viewBox} style={{ ...LAYER, pointerEvents: 'none' }}>
      {draw(context)}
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
export function Buttons<F extends Viewed, L extends Layout, D>({ screen }: LayerProps<F, L, D>): ReactNode {
  const read = (): readonly Button[] | undefined => {
    const { shot } = screen;
    return shot && (shot.t < 0.5 ? shot.from : shot.to).buttons;
  };
  const looks = (buttons?: readonly Button[]) => buttons?.map(({ label, box, pressed }) => [label, box, pressed]);
  const buttons = usePainted(screen, read, (a, b) => equal(looks(a), looks(b)));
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
