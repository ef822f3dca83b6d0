import { equal } from '@aquanim/core/input';
import { useRef } from 'react';
import { useBeforePaint } from '../react/use-before-paint';
import { useSync } from '../react/use-sync';
import type { Player, Whereabouts } from './player';

interface Message<State> {
  /** Asks the others for their state and their place. */
  isNew?: boolean;
  state?: State;
  place?: Whereabouts;
}

/**
 * Keeps the races of one `syncId` in step. One clock moves them all, so they cannot drift: that of the race that
 * was last moved by hand or, if that one is out of sight, of any other that plays.
 */
export function useRaceSync<State extends { playing: boolean }>(
  syncId: string | undefined,
  player: Player,
  state: State,
  setState: (state: State) => void,
): void {
  /** What the others know already. */
  const known = useRef({
    state: { ...state, playing: false },
    place: [] as unknown[],
    isHearing: false,
    isUsed: false,
  });

  const placeNow = (): Whereabouts | undefined => {
    const { race, isDriving, hasEnded, clock } = player;
    const { progress, blend, transition } = clock.moment;
    const isReady = transition === race && race.stages.length > 0;
    return isReady ? { race, progress, isDriving, hasEnded, isGliding: blend === 0 } : undefined;
  };
  const hasMoved = (): boolean => {
    const last = known.current.place;
    return !equal(last, (known.current.place = [player.clock.moment.progress, player.isDriving, player.hasEnded]));
  };
  const tell = useSync<Message<State>>(syncId, 'race', ({ isNew, state, place }) => {
    const past = known.current;
    if (isNew && !player.isLed) tell({ state: past.isUsed ? past.state : undefined, place: placeNow() });
    if (state) setState((past.state = state));
    past.isUsed ||= !!state;
    if (!place) return;
    const wasDriving = player.isDriving;
    past.isHearing = true;
    player.follow(place);
    past.isHearing = false;
    hasMoved();
    if (player.isDriving && !wasDriving) tell({ place: placeNow() });
  });

  useBeforePaint(() => {
    if (syncId == null) return;
    const share = (): void => {
      if (!known.current.isHearing && hasMoved() && !player.isLed) tell({ place: placeNow() });
    };
    hasMoved();
    tell({ isNew: true });
    player.onSync = share;
    const stop = player.clock.subscribe(share);
    return () => {
      stop();
      player.onSync = undefined;
      const place = placeNow();
      if (place?.isDriving) tell({ place: { ...place, isDriving: false } });
      player.isLed = false;
    };
  }, [syncId, player, tell]);

  const last = useRef(known.current.state);
  useBeforePaint(() => {
    const past = known.current;
    const isNews = !equal(state, last.current) && !equal(state, past.state);
    last.current = state;
    if (!isNews) return;
    past.isUsed = true;
    tell({ state: (past.state = state) });
  });
}
