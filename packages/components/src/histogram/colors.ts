import type { Histogram } from '@aquanim/core/histogram';
import { useBeforePaint } from '@aquanim/hooks/react';
import { useRef } from 'react';

/** Beyond this, a stream of new names would only use memory. */
const MOST_REMEMBERED = 4000;

/** Each group's place in the palette, by `field`. A group keeps it while a filter takes others away. */
export function useGroupOrder(field: unknown, histograms: readonly (Histogram | undefined)[]): Map<string, number> {
  // Inline accessors differ on each render, so they are told apart by their text.
  const source = String(field);
  const last = useRef({ source, names: [] as string[] });
  const isKept = last.current.source === source && last.current.names.length < MOST_REMEMBERED;
  const present = histograms.flatMap((histogram) => histogram?.groups?.map(({ name }) => name) ?? []);
  const names = [...new Set([...(isKept ? last.current.names : []), ...present])];
  useBeforePaint(() => {
    last.current = { source, names };
  });
  return new Map(names.map((name, index) => [name, index]));
}
