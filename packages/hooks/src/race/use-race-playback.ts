import { equal, refuse } from '@aquanim/core/input';
import { timeAt, type RaceFrame, type RacePlan, type RaceTime } from '@aquanim/core/race';
import { useMemo, useReducer, useRef, useState, type RefObject } from 'react';
import type { Clock } from '../clock/clock';
import { safely } from '../clock/safely';
import type { AnimationProps } from '../clock/use-clock';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { useInSight } from '../react/use-in-sight';
import { useLatest } from '../react/use-latest';
import { Player } from './player';
import { useRaceSync } from './use-race-sync';

/** The props that say how a race is played. */
export interface BarRacePlaybackProps {
  /** Plays when first seen, unless the reader asks for reduced motion. True unless `currentTime` is given. */
  autoPlay?: boolean;
  /** Whether the race plays, if you control that. */
  playing?: boolean;
  /** Called when the race asks to play or to pause, as it does at its end. */
  onPlayingChange?: (playing: boolean) => void;
  /** The time to show, in the data's own terms, if you control that. */
  currentTime?: RaceTime;
  /** The time to start at. */
  defaultCurrentTime?: RaceTime;
  /** Called when the time on show changes. */
  onCurrentTimeChange?: (time: RaceTime) => void;
  /** Called when the race reaches another keyframe. */
  onKeyframe?: (time: RaceTime, index: number) => void;
  /** A multiple of the normal pace, 1 by default. The controls may change it too, as on a video. */
  speed?: number;
  /** Plays from the last time to the first. The controls may change it too. */
  reverse?: boolean;
  /** Rests on the last time, then starts again. The controls may change it too. */
  loop?: boolean;
}

/** How a race is being played. */
export interface BarRaceState {
  /** Whether it plays, or will once it is in sight. */
  playing: boolean;
  /** A multiple of the normal pace. */
  speed: number;
  /** Whether it plays backwards. */
  reverse: boolean;
  /** Whether it starts again at its end. */
  loop: boolean;
}

/** The verbs that move a race. They never change, and do nothing while `progress` is given. */
export interface BarRaceControls {
  /** Plays, from the start if the race is at its end. */
  play(): void;
  /** Stops where it is. */
  pause(): void;
  /** Pauses, and goes to the next keyframe, or `count` keyframes on. A negative count goes back. */
  step(count?: number): void;
  /** Goes to a progress, 0..1. */
  seek(progress: number): void;
  /** Goes to a time in the data's own terms. */
  seekTime(time: RaceTime): void;
  /** Sets the pace, as a multiple of the normal one. */
  setSpeed(speed: number): void;
  /** Sets the direction. */
  setReverse(reverse: boolean): void;
  /** Sets whether the race starts again at its end. */
  setLoop(loop: boolean): void;
  /** The state at this instant, which does not wait for a render. */
  getState(): BarRaceState & { progress: number; currentTime: RaceTime | undefined };
}

interface Wiring {
  clock: Clock<RaceFrame>;
  /** Undefined while the props are bad. */
  race: RacePlan | undefined;
  /** The race on mounting, and where it starts. */
  first: RacePlan;
  startAt: number;
  reduced: boolean;
  target?: RefObject<Element | null>;
}

/** State that takes a prop's value whenever the prop changes, and may be set in between. */
function useSetting<T>(prop: T): [T, (value: T) => void] {
  const [state, setState] = useState({ prop, value: prop });
  if (!Object.is(state.prop, prop)) setState({ prop, value: prop });
  return [state.value, (value) => setState({ prop, value })];
}

/** Joins a `Player` to React's props and state. */
export function useRacePlayback(
  props: BarRacePlaybackProps & AnimationProps & { syncId?: string },
  { clock, race, first, startAt, reduced, target }: Wiring,
): { state: BarRaceState; verbs: BarRaceControls; player: Player } {
  const { currentTime, autoPlay = currentTime === undefined, onStart, onEnd, onKeyframe } = props;
  const isPinned = props.progress !== undefined;
  const [wantsToPlay, setPlaying] = useControlled(props.playing, false, props.onPlayingChange);
  const [speed, setSpeed] = useSetting(props.speed ?? 1);
  const [reverse, setReverse] = useSetting(props.reverse ?? false);
  const [loop, setLoop] = useSetting(props.loop ?? false);
  const isInSight = useInSight(target);
  const playing = wantsToPlay && !isPinned;
  const canRun = isInSight && !isPinned && race !== undefined && race.stages.length > 0;
  const isRunning = playing && canRun;

  const [, render] = useReducer((count: number) => count + 1, 0);
  const memory = useRef({ isStarted: false, isAutomatic: false, isMoving: false, wasPlaying: playing, currentTime });
  /** The times that the parent was told and has yet to hand back. */
  const echoes = useRef<RaceTime[]>([]);
  const onTime = (time: RaceTime): void => {
    props.onCurrentTimeChange?.(time);
    if (currentTime === undefined) return;
    echoes.current = [...echoes.current.slice(-60), time];
    if (!isRunning) render();
  };
  const state = { playing, speed, reverse, loop };
  const setters = { setPlaying, setSpeed, setReverse, setLoop };
  const latest = useLatest({ ...state, ...setters, isRunning, isPinned, onTime, onKeyframe, onStart, onEnd });
  const [player] = useState(() => new Player(clock, first, () => latest.current));

  useBeforePaint(() => clock.subscribe(() => player.report()), [clock, player]);
  useBeforePaint(() => {
    if (!race) return;
    if (isPinned) return void (player.race = race);
    // Data that arrives late, and a `from` picture, lead to the time that the props ask for.
    const isFirst = player.race.keyframes.times.length === 0 || clock.moment.transition !== player.race;
    player.load(race, isFirst && player.time === undefined ? startAt : undefined);
    player.report();
  }, [clock, player, race, isPinned, startAt]);
  const syncId = isPinned ? undefined : props.syncId;
  useRaceSync(syncId, player, state, (shared) => {
    // The race that was told to play has gone back to the start already, if it had to.
    Object.assign(memory.current, { isStarted: true, isAutomatic: shared.playing && !playing });
    setPlaying(shared.playing);
    setSpeed(shared.speed);
    setReverse(shared.reverse);
    setLoop(shared.loop);
  });
  useBeforePaint(() => {
    if (reduced) setPlaying(false);
  }, [reduced, setPlaying]);
  useBeforePaint(() => {
    const past = memory.current;
    if (playing && !past.wasPlaying && !past.isAutomatic) player.rewind();
    past.wasPlaying = playing;
    if (playing) [past.isStarted, past.isAutomatic] = [true, false];
    if (canRun && autoPlay && !past.isStarted && props.playing === undefined) {
      [past.isStarted, past.isAutomatic] = [true, !reduced];
      setPlaying(!reduced);
    }
    if (isRunning && !past.isMoving) safely(onStart);
    past.isMoving = playing && (isRunning || past.isMoving);

    const isNew = !equal(currentTime, past.currentTime);
    past.currentTime = currentTime;
    if (currentTime === undefined || !race || isPinned) return;
    // A playing race is a little ahead of its parent, so an echo is no order to go back.
    const echo = isNew ? echoes.current.findIndex((time) => equal(time, currentTime)) : -1;
    echoes.current = isNew && echo < 0 ? [] : echoes.current.slice(echo + 1);
    const progress = race.progressAt(currentTime);
    const isShowing = equal(timeAt(race.keyframes, race.at(progress).time), player.time);
    if ((isNew && echo < 0) || (!isRunning && !isShowing)) player.jump(progress);
  });
  useBeforePaint(() => player.sync(), [player, race, isRunning, isPinned, speed, reverse, loop, syncId]);

  const verbs = useMemo(
    (): BarRaceControls => ({
      play() {
        if (player.hasEnded) player.rewind();
        latest.current.setPlaying(true);
      },
      pause() {
        memory.current.isStarted = true;
        player.hasEnded &&= latest.current.playing;
        latest.current.setPlaying(false);
      },
      step: (count = 1) => player.step(count),
      seek: (progress) => player.seek(progress),
      seekTime: (time) => player.seek(player.race.progressAt(time)),
      setSpeed: (value) => latest.current.setSpeed(checkSpeed(value)),
      setReverse: (value) => latest.current.setReverse(value),
      setLoop: (value) => latest.current.setLoop(value),
      getState() {
        const { playing, speed, reverse, loop } = latest.current;
        const currentTime = timeAt(player.race.keyframes, clock.moment.frame.time);
        return { playing, speed, reverse, loop, progress: clock.moment.progress, currentTime };
      },
    }),
    [clock, player, latest],
  );
  return { state, verbs, player };
}

export function checkSpeed(speed: number): number {
  return Number.isFinite(speed) && speed > 0 ? speed : refuse('speed', 'a number above 0', speed);
}
