import type { Rect } from '@aquanim/core/liquid';
import { TEXT } from '@aquanim/core/paint';
import type { ReactElement, ReactNode } from 'react';

/** The user's own marks, in the chart's text colour and size. */
export const ownMarks = (marks: ReactNode, fontSize: number): ReactNode =>
  marks && (
    <g fill={TEXT} fontSize={fontSize}>
      {marks}
    </g>
  );

/** A nested `svg` clips with no need of an id. Page styles for icons often size every svg, nested ones too. */
export const clipped = (marks: ReactNode, { x, y, width, height }: Rect): ReactElement => (
  <svg
    {...{ x, y, width, height }}
    viewBox={`${x} ${y} ${width} ${height}`}
    style={{ overflow: 'hidden', width, height }}
  >
    {marks}
  </svg>
);
