import type { Rect } from '@aquanim/core/liquid';
import { padded } from '@aquanim/core/marks';
import {
  fitted,
  NODE_SHARE,
  type FullFrame,
  type Network,
  type NetworkState,
  type RingStrings,
} from '@aquanim/core/network';
import { plotIn, type Layout, type Room } from '@aquanim/engine/drawing';
import { hidingEntry, layoutLegend, type Legend } from '@aquanim/engine/marks';
import type { HiddenGroups } from '@aquanim/hooks/react';
import { isCrowd, placeLabels, type Label } from './labels';
import { paintsOf, swatchIn, type PaintOptions, type Paints } from './paints';
import { isInSight, pixelsOf } from './pixels';

export interface NetworkLayout extends Layout {
  state: NetworkState;
  /** What shows: the plot with its margins. */
  clip: Rect;
  /** The usual node's radius. */
  unit: number;
  /** Whether so many nodes are in sight that they read as a texture. */
  isCrowded: boolean;
  legend: Legend;
  paints: Paints;
  /** By the state's own indices. */
  labels: Label[];
  /** Where the tools' own labels are. */
  taken: Rect[];
}

export interface LayoutOptions extends PaintOptions {
  legend?: boolean;
  labels?: boolean;
  hiding: HiddenGroups;
  strings: RingStrings;
  nameOf(network: Network, group: string): string;
}

/** The legend counts the groups past this many, and does not measure them. */
const MOST_LISTED = 200;

export function layoutNetwork(frame: FullFrame, room: Room, options: LayoutOptions): NetworkLayout {
  const state = frame.t < 0.5 ? frame.from : frame.to;
  const { scene, opacities } = state;
  const { network, sizes } = scene;
  const { bounds, isSparkline } = room;
  const paints = paintsOf(scene, bounds, room, options);
  const groups = options.legend === false || network.groups.length > MOST_LISTED ? [] : network.groups;
  const legend = layoutLegend(
    groups.map((name, i) => hidingEntry(name, swatchIn(paints, network, i), options.hiding)),
    { ...room, nameOf: (group) => options.nameOf(network, group) },
  );
  const clip = { ...bounds, y: bounds.y + legend.height, height: Math.max(bounds.height - legend.height, 1) };
  const fit = Math.min(clip.width / scene.bounds.width, clip.height / scene.bounds.height);
  const spacing = fit * Math.sqrt((scene.bounds.width * scene.bounds.height) / (sizes.length || 1));
  const unit = Math.max(Math.min(NODE_SHARE * spacing * state.scale ** 0.75, 7), 0.7);
  const margin = Math.min(NODE_SHARE * spacing, 7) * (network.amounts ? 3 : 1) + (isSparkline ? 1 : 8);
  const plot = plotIn(room, padded(clip, -Math.min(margin, clip.width / 4, clip.height / 4)));
  const still = fitted({ ...frame, ...state, sizes }, plot.width, plot.height);
  const pixels = pixelsOf(still, plot, clip, unit);
  const taken = scene.tools.flatMap((tool) => tool.reserve?.(scene, { ...options, ...room, frame: still, plot }) ?? []);
  const hasLabels = options.labels !== false && !isSparkline;
  const labels = hasLabels ? placeLabels(network, pixels, opacities, state.selected, room.measure, taken) : [];
  const inSight = opacities.reduce((sum, opacity, i) => sum + +(opacity > 0 && isInSight(pixels, i)), 0);
  return {
    state,
    plot,
    clip,
    unit,
    isCrowded: isCrowd(inSight, clip),
    legend,
    buttons: legend.buttons,
    paints,
    labels,
    taken,
  };
}
