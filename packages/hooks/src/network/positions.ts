import { equal, refuse } from '@aquanim/core/input';
import type { NetworkState, Pins } from '@aquanim/core/network';
import { useMemo, useRef, type RefObject } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { useStable } from '../react/use-stable';

/** Where a network's nodes are, to keep as JSON and hand back. What `layoutGraph` returns will do too. */
export interface NetworkPositions {
  /** Of this format. */
  version?: 1;
  /** The nodes' keys. */
  keys: readonly string[];
  /** Each node's x, in the order of `keys`. */
  xs: ArrayLike<number>;
  /** Each node's y, upwards. */
  ys: ArrayLike<number>;
  /** The keys of the nodes that stay where they are when the layout changes. */
  pinned?: readonly string[];
}

/** The last `positions` that were not simply the chart's own, handed back. */
export interface Handed {
  positions?: NetworkPositions;
  /** Tells one handing from the next, even of the same positions. */
  count: number;
  /** Whether they stand in for a layout: until another layout is asked for, or the chart's own come back. */
  holds: boolean;
}

export function checkPositions(positions: NetworkPositions | undefined): NetworkPositions | undefined {
  if (!positions) return undefined;
  const { version = 1, keys, xs, ys, pinned = [] } = positions;
  if (version !== 1) refuse('positions.version', '1', version);
  const isGood = Array.isArray(keys) && Array.isArray(pinned) && [xs, ys].every((list) => list?.length === keys.length);
  return isGood ? positions : refuse('positions', '{ keys, xs, ys }, three lists of one length', positions);
}

export function positionsOf({ scene, xs, ys, pinned }: NetworkState): NetworkPositions {
  const { keys } = scene.network.graph;
  return { version: 1, keys: [...keys], xs: [...xs], ys: [...ys], pinned: pinned.map((i) => keys[i]) };
}

export function pinsIn(positions: NetworkPositions | undefined): Pins {
  const pins = new Map<string, [number, number]>();
  const pinned = new Set(checkPositions(positions)?.pinned);
  positions?.keys.forEach((key, i) => {
    const place: [number, number] = [positions.xs[i], positions.ys[i]];
    if (pinned.has(key) && place.every(Number.isFinite)) pins.set(key, place);
  });
  return pins;
}

/** `how` is the layout that is asked for, and `told` what `onPositionsChange` last heard. */
export function useHanded(
  positions: NetworkPositions | null | undefined,
  how: unknown,
  told: RefObject<NetworkPositions | undefined>,
): Handed {
  const given = useStable(positions ?? undefined);
  const last = useRef({ given, how, handed: { positions: given, count: 0, holds: true } as Handed });
  const handed = useMemo(() => {
    const { handed, ...before } = last.current;
    const isNews = given !== before.given;
    if (isNews && !equal(given, told.current)) return { positions: given, count: handed.count + 1, holds: true };
    return handed.holds && (isNews || how !== before.how) ? { ...handed, holds: false } : handed;
  }, [given, how, told]);
  useBeforePaint(() => {
    last.current = { given, how, handed };
  });
  return handed;
}
