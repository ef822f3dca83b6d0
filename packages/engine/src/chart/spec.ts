import type { NumberFormats } from '@aquanim/core/format';
import type { Moment } from '@aquanim/hooks/clock';
import type { ReactNode, RefObject } from 'react';
import type { Table } from '../access/data-table';
import type { Drawing, Layout } from '../drawing/drawing';
import type { Plot } from '../drawing/plot';
import type { ChartStrings, PlotProps } from '../drawing/props';
import type { MountedChart } from '../live/mounted-chart';
import type { Shape } from '../page/sizing';
import type { Wiring } from './wiring';

/** What the engine gives a chart on each render. */
export interface ChartContext<F, L extends Layout, D> {
  /** Spread these over the props for the chart's hook, so that it paints here and leaves its errors to the engine. */
  options: Wiring<F, L, D>;
  formats: NumberFormats;
  root: RefObject<HTMLDivElement | null>;
  mounted: MountedChart<F, L, D>;
}

/** What a chart gives the engine on each render. */
export interface ChartSpec<F, L extends Layout, D> {
  /** What its hook returned. */
  animation: Moment<F> & { error?: Error };
  /** Throws for a bad prop that the hook does not see. */
  check?(): void;
  drawing: Drawing<F, L, D>;
  /** `readPlot`, for a chart that takes `PlotProps`. */
  readPlot?(props: PlotProps): Plot;
  /** The chart's words, the user's among them. `name` is the accessible name, where the user gives none. */
  strings: Partial<ChartStrings> & { name: string };
  /** A sentence or two on what the newest data shows. */
  summary(): string;
  /** The newest data for screen readers. Rows past `limit` need not be made. */
  table?(limit: number): Table;
  isEmpty?: boolean;
  /** Whether the chart is itself waiting for data. */
  isBusy?: boolean;
  /** How many values were missing or not a number. */
  skipped?: number;
  /** Other small print. */
  note?: string;
  /** The line under the chart, where the `source` prop has another meaning. `''` for none. */
  source?: string;
  /** HTML controls, shown below the picture. */
  controls?: ReactNode;
  shape?: Shape;
  /** Methods for the element that `ref` gets. Keep the object from render to render. */
  methods?: object;
}
