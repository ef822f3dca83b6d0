import { VIEWS, type ConfusionView } from '@aquanim/core/confusion/settings';
import { BACKGROUND, GRID, MUTED, TEXT } from '@aquanim/core/paint/theme';
import type { CSSProperties, ReactElement } from 'react';
import type { ConfusionStrings } from './strings';

const TRAY: CSSProperties = { display: 'flex', padding: 2, borderRadius: 8, background: GRID };

function button(text: string, onClick: () => void, isPressed?: boolean, label?: string): ReactElement {
  const style: CSSProperties = {
    font: 'inherit',
    fontSize: 12,
    lineHeight: '24px',
    padding: '0 10px',
    border: 0,
    borderRadius: 6,
    cursor: 'pointer',
    color: isPressed === false ? MUTED : TEXT,
    background: isPressed ? BACKGROUND : 'none',
    // A border, unlike a background, is still there in forced colours.
    ...(isPressed && { border: '1px solid transparent', margin: -1, backgroundClip: 'padding-box' }),
  };
  return (
    <button key={text} type="button" aria-pressed={isPressed} aria-label={label} onClick={onClick} style={style}>
      {text}
    </button>
  );
}

/** The switch between views, if there is a `setView`, and the buttons that step through stages, if there is a `step`. */
export function controlsOf(
  strings: ConfusionStrings,
  view: ConfusionView,
  setView?: (view: ConfusionView) => void,
  step?: (direction: 1 | -1) => void,
): ReactElement | undefined {
  if (!setView && !step) return undefined;
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: 8, paddingTop: 6 }}>
      {setView && (
        <div style={TRAY}>{VIEWS.map((each) => button(strings[each], () => setView(each), each === view))}</div>
      )}
      {step && (
        <div style={TRAY}>
          {button('←', () => step(-1), undefined, strings.previous)}
          {button('→', () => step(1), undefined, strings.next)}
        </div>
      )}
    </div>
  );
}
