import type { Attention, FullFrame } from '@aquanim/core/network';
import { useReducer, useState } from 'react';
import type { Moment } from '../clock/clock';
import { useLatest } from '../react/use-latest';
import { readerOf } from './reader';

type Show = (moment: Moment<FullFrame>) => void;

interface Following {
  attention: Attention;
  follow(focus: { x: number; y: number } | string | null): void;
  /** Stands in for `onFrame`, to know which frame to show again as a lens moves. */
  show?: Show;
}

/** Where the caller of `useNetwork` says that the reader is. A change gives a frame, by `onFrame` or by a render. */
export function useFollowing(onFrame: Show | undefined): Following {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const latest = useLatest(onFrame);
  const [following] = useState((): Following => {
    let last: Moment<FullFrame> | undefined;
    const repaint = (): void => (latest.current && last ? latest.current(last) : render());
    const attention: Attention = { reader: readerOf(repaint) };
    return {
      attention,
      follow(focus) {
        attention.focus = typeof focus === 'string' ? focus : undefined;
        attention.pointer =
          typeof focus === 'object' && Number.isFinite(focus && focus.x + focus.y) ? focus! : undefined;
        repaint();
      },
      show: (moment) => latest.current?.((last = moment)),
    };
  });
  return { ...following, show: onFrame && following.show };
}
