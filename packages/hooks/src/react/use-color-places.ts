import { useRef } from 'react';
import { useBeforePaint } from './use-before-paint';

/** Beyond this, a stream of new names would only use memory. */
const MOST_REMEMBERED = 4000;

/**
 * Each name's place in the palette. A name keeps the place in which it first came for as long as the chart is mounted
 * and `field` names the same thing, whatever a filter takes away.
 */
export function useColorPlaces(field: unknown, present: Iterable<string>): ReadonlyMap<string, number> {
  // Inline accessors differ on each render, so they are told apart by their text.
  const source = String(field);
  const last = useRef({ source, places: new Map<string, number>() });
  const known = last.current.places;
  const names = [...present];
  let places =
    last.current.source === source && known.size < MOST_REMEMBERED + names.length ? known : new Map<string, number>();
  for (const name of names) {
    if (!places.has(name)) (places = places === known ? new Map(known) : places).set(name, places.size);
  }
  useBeforePaint(() => {
    last.current = { source, places };
  });
  return places;
}
