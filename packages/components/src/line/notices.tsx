import type { Rect } from '@aquanim/core/liquid';
import { BACKGROUND, GRID, MUTED, TEXT } from '@aquanim/core/paint';
import type { CSSProperties, ReactElement } from 'react';

export interface Notice {
  text?: string;
  isAlert?: boolean;
  button?: string;
  onPress?(): void;
}

const PILL: CSSProperties = {
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  minHeight: 20,
  padding: '0 10px',
  border: `1px solid ${GRID}`,
  borderRadius: 13,
  background: BACKGROUND,
  color: MUTED,
  overflowWrap: 'anywhere',
};
const BUTTON: CSSProperties = {
  all: 'unset',
  outline: 'revert',
  flex: 'none',
  lineHeight: '24px',
  margin: '-2px 0',
  color: TEXT,
  fontWeight: 600,
  cursor: 'pointer',
  pointerEvents: 'auto',
};

/** Lies over the top right of the plot, so that nothing moves as a notice comes and goes. */
export function notices(list: readonly (Notice | false | undefined)[], { x, y, width }: Rect): ReactElement {
  return (
    <div
      style={{
        position: 'absolute',
        left: x,
        top: Math.max(y - 24, 0),
        width,
        display: 'flex',
        flexWrap: 'wrap',
        justifyContent: 'right',
        gap: 4,
        fontSize: 'calc(var(--aquanim-font-size,12px)*.92)',
        pointerEvents: 'none',
      }}
    >
      {list.map(
        (notice, i) =>
          notice && (
            <div key={i} style={PILL}>
              {notice.text && <span role={notice.isAlert ? 'alert' : undefined}>{notice.text}</span>}
              {notice.button && (
                <button type="button" style={BUTTON} onClick={notice.onPress}>
                  {notice.button}
                </button>
              )}
            </div>
          ),
      )}
    </div>
  );
}
