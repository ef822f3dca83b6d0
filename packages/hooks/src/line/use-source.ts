import { refuse } from '@aquanim/core/input';
import { UNNAMED, type LineData, type Range } from '@aquanim/core/line';
import { checkedSeries, MOST_COLUMNS, seek, Series, type SeriesAnswer, type SeriesSource } from '@aquanim/core/series';
import { useEffect, useMemo, useState } from 'react';
import { toError } from '../react/use-failure';
import { useLatest } from '../react/use-latest';
import { useStable } from '../react/use-stable';
import { NO_LINES } from './model';

/** How a line chart's `source` is doing. */
export interface SourceStatus {
  /** Whether the exact line for the window has yet to come. */
  isLoading: boolean;
  /** Why the last request failed. The picture from before it stays. */
  sourceError?: Error;
  /** Asks the source again. */
  reload(): void;
}

interface Asked {
  /** Stands for the source. */
  origin: number;
  /** Left out, all the data. */
  domain?: Range;
  columns: number;
  tries: number;
}

interface Heard {
  answer?: SeriesAnswer & { origin: number };
  /** The request that has ended, well or with `error`. */
  ended?: Asked;
  error?: Error;
}

/** While the reader holds the window, a request waits for it to rest this long. */
const REST_MS = 120;

/** Keeps one request in flight. A newer one aborts it, and whatever it says after that is ignored. */
function useAnswer(source: SeriesSource | undefined, wanted: Asked | undefined, isHeld?: boolean): Heard & { isOpen: boolean } {
  const asked = useStable(wanted);
  const latest = useLatest({ source, isHeld });
  const [heard, setHeard] = useState<Heard>({});
  useEffect(() => {
    if (!asked) return;
    const { source, isHeld } = latest.current;
    const { origin, domain, columns } = asked;
    const controller = new AbortController();
    const { signal } = controller;
    const hear = (news: Heard): unknown => signal.aborted || setHeard((last) => ({ ...last, ...news }));
    async function ask(): Promise<void> {
      const answers = source!({ domain, columns, signal });
      if (!answers?.[Symbol.asyncIterator]) refuse('source', 'a function that gives an async iterable', answers);
      for await (const answer of answers) {
        if (signal.aborted) return;
        checkedSeries(answer?.xs, answer?.ys);
        hear({ answer: { ...answer, origin } });
      }
    }
    const start = (): unknown =>
      ask().then(
        () => hear({ ended: asked, error: undefined }),
        (thrown) => hear({ ended: asked, error: toError(thrown) }),
      );
    const timer = isHeld ? setTimeout(start, REST_MS) : void start();
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [asked, latest]);
  const hasEnded = asked !== undefined && heard.ended === asked;
  return { answer: heard.answer, error: hasEnded ? heard.error : undefined, isOpen: Boolean(asked) && !hasEnded };
}

let origins = 0;

interface SourceOptions {
  /** The window, unless it is all the data. */
  domain?: Range;
  /** 0 until the plot has been measured. */
  columns: number;
  isHeld: boolean;
  isLog: boolean;
  /** Whether all the data is wanted too, whatever the window. */
  needsWhole?: boolean;
}

/** A source's line: its answer for the window, set into its answer for the whole, so a pan has something to show. */
export function useSource(
  source: SeriesSource | undefined,
  { domain, columns, isHeld, isLog, needsWhole }: SourceOptions,
): SourceStatus & { answered?: LineData; hasWhole: boolean } {
  const identity = (source as { key?: string } | undefined)?.key ?? source;
  const origin = useMemo(() => (identity ? ++origins : 0), [identity]);
  const [tries, setTries] = useState(0);
  const asked = origin && columns ? { origin, columns: Math.min(columns, MOST_COLUMNS), tries } : undefined;
  const whole = useAnswer(source, needsWhole || !domain ? asked : undefined);
  const part = useAnswer(source, asked && domain && { ...asked, domain }, isHeld);
  // Two sources are never mixed: the last one's picture stays until the next has answered.
  const newest = Math.max(whole.answer?.origin ?? 0, part.answer?.origin ?? 0);
  const [outer, own] = [whole.answer, part.answer].map((answer) => (answer?.origin === newest ? answer : undefined));
  const inner = domain || !outer ? own : undefined;
  const answered = useMemo((): LineData => {
    const around = outer ?? inner;
    if (!around) return NO_LINES;
    const within = inner?.xs.length ? inner : around;
    const start = seek(around.xs, within.xs[0]);
    let end = seek(around.xs, within.xs[within.xs.length - 1]);
    while (end < around.xs.length && around.xs[end] === within.xs[within.xs.length - 1]) end++;
    const [xs, ys] = (['xs', 'ys'] as const).map((name) => {
      const all = Array.from(around[name]);
      return all.slice(0, start).concat(Array.from(within[name]), all.slice(end));
    });
    const lines = xs.length ? [{ key: UNNAMED, series: new Series(xs, ys, isLog ? 0 : -Infinity) }] : [];
    return { lines, isTime: Boolean(within.isTime), skipped: 0, origin: around.origin };
  }, [outer, inner, isLog]);
  return {
    answered: source && answered,
    hasWhole: Boolean(outer),
    isLoading: Boolean(source) && (!asked || whole.isOpen || part.isOpen),
    sourceError: part.error ?? whole.error,
    reload: () => setTries(tries + 1),
  };
}
