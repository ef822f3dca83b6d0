import { SIDES, VIEWS, type ConfusionSide, type ConfusionView } from '@aquanim/core/confusion';
import { GRID, MUTED, TEXT } from '@aquanim/core/paint';
import type { CSSProperties, ReactElement } from 'react';
import type { ConfusionStrings } from './strings';

const TRAY: CSSProperties = { display: 'flex', padding: 2, borderRadius: 8, border: `1px solid ${GRID}` };

function button(key: string, text: string, onClick: () => void, isPressed?: boolean, label?: string): ReactElement {
  const style: CSSProperties = {
    font: 'inherit',
    fontSize: 12,
    lineHeight: '24px',
    padding: '0 10px',
    border: 0,
    borderRadius: 6,
    cursor: 'pointer',
    color: isPressed === false ? MUTED : TEXT,
    background: isPressed ? GRID : 'none',
    // A border, unlike a background, is still there in forced colours.
    ...(isPressed && { border: '1px solid transparent', margin: -1, backgroundClip: 'padding-box' }),
  };
  return (
    <button key={key} type="button" aria-pressed={isPressed} aria-label={label} onClick={onClick} style={style}>
      {text}
    </button>
  );
}

/** A choice that the reader may make, if it has a `set`. */
type Choice<T> = [value: T, set: ((value: T) => void) | false];

/** The switches between views and between sides, and the buttons that step through stages: those that are wanted. */
export function controlsOf(
  strings: ConfusionStrings,
  [view, setView]: Choice<ConfusionView>,
  [given, setGiven]: Choice<ConfusionSide>,
  step?: (direction: 1 | -1) => void,
): ReactElement | undefined {
  const sideNames = [strings.givenActual, strings.givenPredicted];
  const trays = [
    setView && VIEWS.map((each) => button(each, strings[each], () => setView(each), each === view)),
    setGiven && SIDES.map((each, i) => button(each, sideNames[i], () => setGiven(each), each === given)),
    step && [
      button('previous', '←', () => step(-1), undefined, strings.previous),
      button('next', '→', () => step(1), undefined, strings.next),
    ],
  ];
  if (!trays.some(Boolean)) return undefined;
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'center', gap: 8, paddingTop: 6 }}>
      {trays.map(
        (buttons, i) =>
          buttons && (
            <div key={i} style={TRAY}>
              {buttons}
            </div>
          ),
      )}
    </div>
  );
}
