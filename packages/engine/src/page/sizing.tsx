import { DEFAULT_SIZE } from '@aquanim/hooks/clock';
import type { CSSProperties, ReactElement } from 'react';

/** The height that a chart takes when nothing else decides it: its width over `aspect`, within limits. */
export interface Shape {
  aspect?: number;
  minHeight?: number;
  maxHeight?: number;
}

/** A `width` or `height` prop, if it is a size that can be drawn. */
export const pixelsOf = (size: unknown): number | undefined =>
  Number.isFinite(size) && (size as number) >= 0 ? (size as number) : undefined;

export const isPercent = (size: unknown): size is string => typeof size === 'string' && /^[\d.]+%$/.test(size);

/** `--aquanim-font-size` in pixels, where there is no page to work it out. An em is then taken for 16. */
export function fontSizeOf(css: unknown): number | undefined {
  const [, size, unit] = /^([\d.]+)(px|r?em)?$/.exec(String(css).trim()) ?? [];
  return +size * (unit?.endsWith('em') ? 16 : 1) || undefined;
}

/** Tracks of `minmax(0, 1fr)` let the chart shrink in a flex or grid parent that has no `min-width`. */
export function rootStyle(size: { width?: unknown; height?: unknown }, isAlone: boolean): CSSProperties {
  const [width, height] = [pixelsOf(size.width), pixelsOf(size.height)];
  return {
    position: 'relative',
    display: 'grid',
    gridTemplate: `${height === undefined ? 'minmax(0,1fr)' : `${height}px`} / minmax(0,1fr)`,
    boxSizing: width === undefined ? 'border-box' : 'content-box',
    width: width ?? (isPercent(size.width) ? size.width : '100%'),
    minWidth: 0,
    breakInside: 'avoid',
    // Beside a heading, the container's whole height would overflow it.
    ...(height === undefined && {
      height: isPercent(size.height) ? size.height : isAlone ? '100%' : undefined,
      minHeight: 0,
      maxHeight: '100%',
    }),
    flexGrow: width === undefined && height === undefined ? 1 : undefined,
  };
}

/** Gives the picture its natural size with CSS alone, so the server's markup already has the final height. */
export function spacer({ aspect = 1.6, minHeight = 260, maxHeight = 460 }: Shape = {}): ReactElement {
  return (
    <div style={{ width: '100%', aspectRatio: `${aspect}`, minHeight, maxHeight }}>
      <div style={{ width: DEFAULT_SIZE.width }} />
    </div>
  );
}
