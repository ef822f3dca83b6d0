import type { BundlingCosts, BundlingRegion } from '@aquanim/core/bundling';
import { finish } from '@aquanim/core/graph';
import { equal } from '@aquanim/core/input';
import {
  fitted,
  LAYOUT_PROPS,
  networkState,
  networkTransition,
  readNetwork,
  sceneOf,
  seenThrough,
  TOOL_PROPS,
  type FullFrame,
  type Network,
  type NetworkFields,
  type NetworkFrame,
  type NetworkNode,
  type NetworkState,
  type NetworkZoom,
  type Pins,
  type Reading,
  type Scene,
  type Toolbox,
  type ToolProps,
} from '@aquanim/core/network';
import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { Moment } from '../clock/clock';
import { safely } from '../clock/safely';
import { scaling, type AnimationOptions, type ChartAnimation, type Unscaled } from '../clock/scales';
import { DEFAULT_SIZE, type ClockOptions } from '../clock/use-clock';
import { useRetarget, type Model } from '../clock/use-retarget';
import { useBeforePaint } from '../react/use-before-paint';
import { useControlled } from '../react/use-controlled';
import { attempt } from '../react/use-failure';
import { hiddenSet, useHiddenGroups, type HiddenGroups, type HiddenGroupsProps } from '../react/use-hidden-groups';
import { useLatest } from '../react/use-latest';
import { sameProps, useStable } from '../react/use-stable';
import { pinsIn, positionsOf, useHanded, type NetworkPositions } from './positions';
import { pick, Preparer, type Preparation, type SceneProps } from './prepare';
import { useFollowing } from './use-following';
import { useSliced } from './use-sliced';

/** The props that decide what a network shows. */
export interface NetworkDataProps<Edge, Node = NetworkNode>
  extends NetworkFields<Edge, Node>, ToolProps, Pick<HiddenGroupsProps, 'hiddenGroups'> {
  /** Puts the nodes here. If some are missing, the layout starts from here. */
  positions?: NetworkPositions | null;
  /** Draws an arrow where each edge reaches its target. */
  arrows?: boolean;
  /** The keys of the nodes that are picked out, with their edges and neighbours. */
  selection?: readonly string[] | null;
  /** The part that shows. `null` fits the whole network. */
  zoom?: NetworkZoom | null;
}

/** The props that `useNetwork` and `AnimatedNetwork` share. */
export interface NetworkBaseProps<Edge, Node = NetworkNode> extends NetworkDataProps<Edge, Node>, HiddenGroupsProps {
  /** The props to start from, where they differ. */
  from?: Partial<NetworkDataProps<Edge, Node>>;
  /** Called after each layout, and when the reader drops, pins or frees a node. */
  onPositionsChange?: (positions: NetworkPositions) => void;
  /** The selection to begin with, where `selection` is left out. */
  defaultSelection?: readonly string[] | null;
  /** Called when the reader selects a node, or clears the selection. */
  onSelectionChange?: (keys: readonly string[] | null) => void;
  /** The zoom to begin with, where `zoom` is left out. */
  defaultZoom?: NetworkZoom | null;
  /** Called as the reader pans and zooms. */
  onZoomChange?: (zoom: NetworkZoom | null) => void;
  /** The regions to begin with, where `regions` is left out. */
  defaultRegions?: readonly BundlingRegion[];
  /** Called when the reader brushes a region, or removes one. */
  onRegionsChange?: (regions: readonly BundlingRegion[]) => void;
  /** Called after each bundling, with the ink that it saves and the detour that it adds. */
  onBundle?: (costs: BundlingCosts) => void;
}

/** The options of `useNetwork`. */
export interface UseNetworkOptions<Edge, Node = NetworkNode>
  extends NetworkBaseProps<Edge, Node>, AnimationOptions<NetworkFrame> {}

/** What `useNetwork` returns. */
export interface NetworkAnimation extends ChartAnimation<NetworkFrame>, HiddenGroups {
  /** While a large layout is being worked out, how far it is, 0..1. The last picture stays meanwhile. */
  layoutProgress: number | undefined;
  /** How many rows or values were missing or not a number. */
  skipped: number;
  /** The newest selection. */
  selection: readonly string[] | null;
  /** Replaces it. */
  setSelection(keys: readonly string[] | null): void;
  /** The newest zoom. */
  zoom: NetworkZoom | null;
  /** Replaces it. With `isDirect`, as under a drag, the change shows at once. */
  setZoom(zoom: NetworkZoom | null, isDirect?: boolean): void;
  /** Holds a node at a place in the layout's units. With `isDirect`, it is there at once, and is not yet reported. */
  pin(key: string, x: number, y: number, isDirect?: boolean): void;
  /** Frees a node, or with no key all of them. */
  unpin(key?: string): void;
  /** The newest regions that have a bundling of their own. */
  regions: readonly BundlingRegion[];
  /** Replaces them. */
  setRegions(regions: readonly BundlingRegion[]): void;
  /** Takes a `fisheye` that follows to a point in the layout's units, or to a node. `null` lets it go. */
  follow(focus: { x: number; y: number } | string | null): void;
}

export type NetworkFrames = Unscaled<Omit<NetworkAnimation, 'frame' | 'transition' | 'follow'>> &
  Unscaled<ChartAnimation<FullFrame>> & {
    state: NetworkState;
    /** The network to describe, which a server's markup has even where the browser has yet to lay it out. */
    network: Network;
    /** Whether the first layout has yet to come. */
    isWaiting: boolean;
  };

/** A network with no markup: each frame's nodes and edges, and scales that draw a unit as long across as up. */
export function useNetwork<Edge, Node = NetworkNode>(options: UseNetworkOptions<Edge, Node>): NetworkAnimation {
  const { width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height } = options;
  const { onFrame, scaled } = scaling<FullFrame>(options);
  const { attention, follow, show } = useFollowing(onFrame && ((moment) => onFrame(fit(moment))));
  function fit<M extends Moment<FullFrame>>(moment: M): M {
    return { ...moment, frame: seenThrough(fitted(moment.frame, width, height), attention) };
  }
  return { ...scaled(fit(useNetworkFrames({ ...options, onFrame: show }))), follow };
}

type Props = Omit<Reading, 'hidden'> & { scene?: Scene; error?: Error; hiddenGroups?: readonly string[] };

/** `isDirect` says that the next change follows the reader's hand, and so shows at once. */
function networkModel(): Model<Props, NetworkState, FullFrame> & { isDirect?: boolean } {
  const none = { keys: [], xs: new Float64Array(), ys: new Float64Array() };
  const blank = finish(sceneOf(finish(readNetwork({ edges: [] })), none, new Map(), [], {}));
  const model: ReturnType<typeof networkModel> = {
    empty: networkState(blank, {}),
    stateOf(props) {
      if (props.error) throw props.error;
      return networkState(props.scene ?? blank, { ...props, hidden: hiddenSet(props.hiddenGroups) });
    },
    plan(from, to) {
      const isDirect = model.isDirect && from.scene === to.scene;
      model.isDirect = false;
      return networkTransition(from, to, isDirect);
    },
  };
  return model;
}

const FIELDS = 'edges source target length edgeWidth nodes nodeKey label color size rings'.split(
  ' ',
) as (keyof SceneProps)[];
const neverChanges = () => (): void => {};

/** `brought` is the tools that a capture brings, since it cannot wait. */
export function useNetworkFrames<Edge, Node>(
  given: NetworkBaseProps<Edge, Node> & ClockOptions<FullFrame>,
  brought?: Toolbox,
): NetworkFrames {
  const [regions, setRegions] = useControlled(given.regions, given.defaultRegions, given.onRegionsChange as never);
  const options = { ...given, regions } as NetworkBaseProps<unknown, unknown> & ClockOptions<FullFrame>;
  const [model] = useState(networkModel);
  const [preparer] = useState(() => new Preparer(brought));
  const [hasShown, setHasShown] = useState(false);
  const isServerRender = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const [isHydrating] = useState(isServerRender);
  const told = useRef<NetworkPositions | undefined>(undefined);
  const handed = useHanded(options.positions, useStable(pick(options, LAYOUT_PROPS)), told);

  // A live chart plays `from` once, when its first layout has come.
  const from = hasShown && options.progress === undefined ? undefined : options.from;
  const fromHanded = useStable(from && 'positions' in from && { positions: from.positions!, count: -1, holds: true });
  const props = useSceneProps(options, handed)!;
  const fromProps = useSceneProps(from && { ...options, ...from }, fromHanded || handed);
  const prepare = useCallback(
    function* (): Preparation<[Scene, Scene?]> {
      const readsAtOnce = isHydrating && !preparer.drawn;
      const first = fromProps && (yield* preparer.scene(fromProps, undefined, readsAtOnce));
      const scene = yield* preparer.scene(props, first?.layout, readsAtOnce);
      return first ? [scene, first] : [scene];
    },
    [preparer, props, fromProps, isHydrating],
  );
  // Only a page with fonts has a reader to keep waiting. A server and jsdom want the picture now.
  const { value, error, progress } = useSliced(prepare, Boolean(brought) || !globalThis.document?.fonts);
  const [scene, first] = value ?? [];

  const savedPins = useMemo(() => attempt(() => pinsIn(handed.positions)).value ?? new Map(), [handed.positions]);
  const [own, setOwn] = useState<{ count: number; pins: Pins; isHeld?: boolean }>();
  const { pins = savedPins, isHeld } = own?.count === handed.count ? own : {};
  const { defaultSelection = null, defaultZoom = null } = options;
  const [selection, setSelection] = useControlled(options.selection, defaultSelection, options.onSelectionChange);
  const [zoom, setZoom] = useControlled(options.zoom, defaultZoom, options.onZoomChange);
  const hiding = useHiddenGroups(options);
  const reading = { selection: useStable(selection), zoom: useStable(zoom), hiddenGroups: hiding.hiddenGroups };
  const { animation, state } = useRetarget(model, { ...reading, arrows: options.arrows, pins, scene, error } as Props, {
    ...options,
    from: first && ({ ...from, scene: first } as Props),
    progress: options.progress ?? (from && !hasShown ? 0 : undefined),
  });

  const isGood = Boolean(scene) && !animation.error;
  useBeforePaint(() => {
    if (!isGood) return;
    preparer.pins = pins;
    preparer.drawn = { keys: state.scene.layout.keys, xs: state.xs, ys: state.ys };
    if (from) setHasShown(true);
  });
  const latest = useLatest({ state, report: options.onPositionsChange, onBundle: options.onBundle });
  const costs = scene?.costs;
  useEffect(() => costs && safely(() => latest.current.onBundle?.(costs)), [latest, costs]);
  useEffect(() => {
    const { state, report } = latest.current;
    const positions = report && isGood && !isHeld && state.xs.length > 0 && positionsOf(state);
    if (positions && !equal(positions, told.current)) safely(() => report((told.current = positions)));
  }, [latest, scene?.layout, pins, isHeld, isGood]);

  const setPins = (change: (pins: Map<string, readonly [number, number]>) => unknown, isDirect?: boolean): void => {
    model.isDirect = isDirect;
    const { count } = handed;
    setOwn((last) => {
      const next = new Map(last?.count === count ? last.pins : savedPins);
      change(next);
      return { count, pins: next, isHeld: isDirect };
    });
  };
  const network = (!scene && isServerRender && preparer.network) || state.scene.network;
  return {
    ...animation,
    ...hiding,
    state,
    network,
    isWaiting: !scene && !error && !isServerRender,
    layoutProgress: progress,
    skipped: network.skipped,
    regions: regions ?? [],
    setRegions,
    selection,
    setSelection(keys) {
      model.isDirect = false;
      setSelection(keys);
    },
    zoom,
    setZoom(next, isDirect) {
      model.isDirect = isDirect;
      setZoom(next);
    },
    pin: (key, x, y, isDirect) => Number.isFinite(x + y) && setPins((next) => next.set(key, [x, y]), isDirect),
    unpin: (key) => setPins((next) => (key === undefined ? next.clear() : next.delete(key))),
  };
}

/** Those of the props that make a scene, as one object for as long as they stay the same. */
function useSceneProps(props: SceneProps | undefined, handed: SceneProps['handed']): SceneProps | undefined {
  const plain = useStable(props && pick(props, TOOL_PROPS));
  return useStable(props && { ...pick(props, FIELDS), ...plain, handed }, sameProps);
}
