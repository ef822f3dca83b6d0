import type { StoryboardMark } from 'aquanim/core';
import { memo, type ReactElement } from 'react';
import { sampled, splitBy, type Marks } from './model/fields';
import type { Scene } from './model/scene';
import { boundsOf, isFilled, outlineOf } from './outline';

/** More marks than this make no difference to a picture of sixty pixels. */
const MOST_DRAWN = 400;

const colorOf = ({ mark }: StoryboardMark): string =>
  ('fill' in mark && mark.fill !== 'none' && mark.fill) || ('stroke' in mark && mark.stroke) || 'currentColor';

/** Marks as a path for each colour. With `color`, all have that one. */
export function Shapes({ marks, color }: { marks: Marks; color?: string }): ReactElement[] {
  const kindOf = (each: StoryboardMark) =>
    each.mark.type === 'image' ? each : `${isFilled(each)} ${color ?? colorOf(each)}`;
  return splitBy(marks, kindOf).map((alike, i) => {
    const [{ mark, box }] = alike;
    if (mark.type === 'image')
      return <image key={i} href={mark.href} {...box} preserveAspectRatio="none" opacity={color && 0.15} />;
    const paint = color ?? colorOf(alike[0]);
    const isSolid = isFilled(alike[0]);
    return (
      <path
        key={i}
        className={isSolid ? 'solid' : 'hollow'}
        d={alike.map(outlineOf).join('')}
        style={{ fill: isSolid ? paint : 'none', stroke: paint }}
      />
    );
  });
}

interface ThumbnailProps {
  scene: Scene;
  marks: Marks;
  /** What has come in already. */
  before?: Marks;
}

/** Some marks, in their place in a faint copy of the chart. */
export const Thumbnail = memo(function Thumbnail({ scene, marks, before = [] }: ThumbnailProps): ReactElement {
  const isData = marks.every(({ role }) => role === 'data') && scene.data.length > 0;
  const { x, y, width, height } = boundsOf(isData ? scene.data : scene.marks);
  // A round chart must stay round, but a wide one is easier to read when it is squeezed to fill the frame.
  const plot = boundsOf(scene.data);
  const fit = plot.width > 1.5 * plot.height ? 'none' : undefined;
  return (
    <svg className="thumbnail" viewBox={`${x} ${y} ${width || 1} ${height || 1}`} preserveAspectRatio={fit} aria-hidden>
      <g className="ghost">
        <Shapes marks={sampled(scene.data, MOST_DRAWN)} color="currentColor" />
      </g>
      <g className="before">
        <Shapes marks={sampled(before, MOST_DRAWN)} />
      </g>
      <g className={marks.length < 4 ? 'own few' : 'own'}>
        <Shapes marks={sampled(marks, MOST_DRAWN)} color={isData ? undefined : 'var(--accent)'} />
      </g>
    </svg>
  );
});
