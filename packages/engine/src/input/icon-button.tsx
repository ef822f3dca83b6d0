import { GRID } from '@aquanim/core/paint';
import type { CSSProperties, ReactElement } from 'react';

/** Paths in a box of 16 pixels. */
export const PLAY_ICON = 'M5 3v10l8-5z';
export const PAUSE_ICON = 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z';

export const ROUND_BUTTON: CSSProperties = {
  all: 'unset',
  outline: 'revert',
  display: 'grid',
  placeItems: 'center',
  flex: 'none',
  width: 28,
  height: 28,
  borderRadius: 14,
  cursor: 'pointer',
};

/** A playback button. An icon whose path is closed is solid. With no `onClick` it has nothing left to do. */
export function iconButton(label: string, icon: string, onClick?: () => void, pressed?: boolean): ReactElement {
  const isLit = pressed ?? (icon === PLAY_ICON || icon === PAUSE_ICON);
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      // A button that was disabled would drop the focus that the reader has just used to press it.
      aria-disabled={!onClick || undefined}
      style={{
        ...ROUND_BUTTON,
        ...(isLit ? { background: GRID } : { opacity: 0.72 }),
        ...(!onClick && { opacity: 0.3, cursor: 'default' }),
      }}
      onClick={onClick}
    >
      <svg width={16} height={16} viewBox="0 0 16 16" aria-hidden>
        <path
          d={icon}
          fill={icon.endsWith('z') ? 'currentColor' : 'none'}
          stroke="currentColor"
          strokeWidth={1.5}
          strokeLinecap="round"
          strokeLinejoin="round"
        />
      </svg>
    </button>
  );
}
