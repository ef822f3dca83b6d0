import { useEffect, useRef, useState } from 'react';

export interface History<T> {
  /** Changes with one `tag` that follow each other quickly, such as typing, are undone as one. */
  change(next: T, tag?: string): void;
  undo?(): void;
  redo?(): void;
}

const BURST_MS = 800;
const MOST_STEPS = 200;

/** Undo and redo for a value that someone else holds, with their usual keys. */
export function useHistory<T>(value: T, onChange: (value: T) => void): History<T> {
  const [{ past, future }, setSteps] = useState({ past: [] as T[], future: [] as T[] });
  const burst = useRef<{ tag?: string; time: number }>(undefined);
  function go(next: T, past: T[], future: T[], tag?: string): void {
    burst.current = { tag, time: performance.now() };
    setSteps({ past, future });
    onChange(next);
  }
  function change(next: T, tag?: string): void {
    if (JSON.stringify(next) === JSON.stringify(value)) return;
    const isBurst = tag && burst.current?.tag === tag && performance.now() - burst.current.time < BURST_MS;
    go(next, isBurst ? past : [...past.slice(1 - MOST_STEPS), value], [], tag);
  }
  const undo = past.length > 0 ? () => go(past.at(-1)!, past.slice(0, -1), [value, ...future]) : undefined;
  const redo = future.length > 0 ? () => go(future[0], [...past, value], future.slice(1)) : undefined;

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const key = event.key.toLowerCase();
      // Text has its own undo.
      const isText = event.target instanceof Element && event.target.matches('textarea, [type=text]');
      if (isText || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      (key === 'y' || event.shiftKey ? redo : undo)?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  return { change, undo, redo };
}
