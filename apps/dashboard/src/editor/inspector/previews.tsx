// Both previews are drawn by the compiler, so they cannot differ from what the chart will do.
import { compileStoryboard, type Mark, type StoryboardEffect } from 'aquanim/core';
import { animate } from 'framer-motion';
import { useEffect, useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';

const BARS: Mark[] = [14, 24, 19].map((height, i) => ({
  type: 'rect',
  role: 'bar',
  key: `${i}`,
  x: 2 + 11 * i,
  y: 26 - height,
  width: 10,
  height,
  fill: 'currentColor',
}));
/** The moment that a preview rests at. */
const POSE = 0.6;

const compile = (effect: StoryboardEffect) =>
  compileStoryboard({ version: 1, units: [{ select: 'data', effects: [effect] }] }, BARS);

function draw(mark: Mark, key: number): ReactNode {
  if (mark.type === 'rect')
    return <rect key={key} x={mark.x} y={mark.y} width={mark.width} height={mark.height} opacity={mark.opacity} />;
  if (mark.type !== 'group') return null;
  const { clip, mask = [] } = mark;
  const corners = Array.from(mask, (value, i) => `${i % 2 ? ' ' : ','}${value}px`).join('');
  const shape = clip ? `xywh(${clip.x}px ${clip.y}px ${clip.width}px ${clip.height}px)` : `polygon(nonzero${corners})`;
  return (
    <g key={key} style={{ clipPath: `${shape} view-box` }}>
      {mark.marks.map(draw)}
    </g>
  );
}

export function EffectPreview({ type, time }: { type: StoryboardEffect['type']; time: number }): ReactElement {
  const compiled = useMemo(
    () =>
      compile({
        type,
        scope: type === 'circle' || type === 'wheel' ? 'group' : undefined,
        from: type === 'wipe' ? 'left' : undefined,
      }),
    [type],
  );
  return (
    <svg viewBox="0 0 36 28" fill="currentColor" aria-hidden>
      {compiled.at(time).map(draw)}
    </svg>
  );
}

export function EasingPreview({ easing, time }: { easing: StoryboardEffect['easing']; time: number }): ReactElement {
  const compiled = useMemo(() => compile({ type: 'fade', easing }), [easing]);
  const pointAt = (share: number) => {
    const [mark] = compiled.at(share);
    return [4 + 28 * share, 25 - 22 * (mark ? (mark.opacity ?? 1) : 0)];
  };
  const [cx, cy] = pointAt(time);
  return (
    <svg viewBox="0 0 36 28" aria-hidden>
      <polyline
        points={Array.from({ length: 45 }, (_, i) => pointAt(i / 44)).join(' ')}
        fill="none"
        stroke="currentColor"
        strokeWidth={1.5}
        strokeLinejoin="round"
        strokeLinecap="round"
      />
      <circle cx={cx} cy={cy} r={2.5} fill="currentColor" />
    </svg>
  );
}

interface TilesProps<T> {
  label: string;
  options: Readonly<Record<T & string, string>>;
  value: T;
  onChange(value: T): void;
  children(option: T, time: number): ReactNode;
}

/** A choice among pictures. The one under the pointer or the focus plays. */
export function Tiles<T extends string>({ label, options, value, onChange, children }: TilesProps<T>): ReactElement {
  const name = useId();
  const [playing, setPlaying] = useState<T>();
  const [time, setTime] = useState(POSE);
  useEffect(() => {
    if (!playing || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const run = animate(0, 1, {
      duration: 1,
      ease: 'linear',
      repeat: 2,
      repeatDelay: 0.4,
      onUpdate: setTime,
      onComplete: () => setTime(POSE),
    });
    return () => run.stop();
  }, [playing]);
  return (
    <div
      className="control tiles"
      role="radiogroup"
      aria-label={label}
      onPointerLeave={() => setPlaying(undefined)}
      onBlur={() => setPlaying(undefined)}
    >
      <span aria-hidden>{label}</span>
      <div>
        {(Object.keys(options) as T[]).map((option) => (
          <label key={option} onPointerEnter={() => setPlaying(option)} onFocus={() => setPlaying(option)}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {children(option, option === playing ? time : POSE)}
            {options[option]}
          </label>
        ))}
      </div>
    </div>
  );
}
