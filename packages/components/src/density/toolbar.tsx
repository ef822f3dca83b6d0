import { GRID } from '@aquanim/core/paint';
import type { ReactElement } from 'react';
import type { LineDensityStrings } from './strings';
import type { Editor } from './use-editor';

/** Chooses what a drag draws, and clears the queries. With no `clear` there are none. */
export function toolbar({ tool, setTool }: Editor, strings: LineDensityStrings, clear?: () => void): ReactElement {
  const button = (label: string, icon: string, onClick?: () => void, pressed?: boolean): ReactElement => (
    <button
      type="button"
      aria-pressed={pressed}
      aria-disabled={!onClick || undefined}
      onClick={onClick}
      style={{
        all: 'unset',
        outline: 'revert',
        display: 'flex',
        alignItems: 'center',
        gap: 5,
        padding: '0 10px',
        height: 26,
        borderRadius: 13,
        cursor: onClick && 'pointer',
        ...(pressed ? { background: GRID } : { opacity: onClick ? 0.72 : 0.3 }),
      }}
    >
      <svg width={12} height={12} aria-hidden>
        <path d={icon} fill="none" stroke="currentColor" strokeWidth={1.25} strokeLinejoin="round" />
      </svg>
      {label}
    </button>
  );
  return (
    <div
      style={{ display: 'flex', flexWrap: 'wrap', gap: 2, paddingTop: 4, fontSize: 'var(--aquanim-font-size,12px)' }}
    >
      {button(strings.timebox, 'M1 2h10v8H1z', () => setTool('timebox'), tool === 'timebox')}
      {button(strings.slope, 'M1 10l10-9v7z', () => setTool('slope'), tool === 'slope')}
      {button(strings.clear, 'M2 2l8 8m0-8l-8 8', clear)}
    </div>
  );
}
