import type { Rect } from './rect';

/** A body of data. It may change shape, move and split, but keeps its area. */
export interface Liquid {
  /** Names the liquid from frame to frame. In SVG it is the `data-liquid` attribute. */
  key: string;
  /** Where the liquid is, in data units. */
  rects: readonly Rect[];
  /** What the liquid stands for. */
  datum?: unknown;
  /** Any CSS colour. Left out, the chart chooses. */
  fill?: string;
  /** 0..1. */
  opacity?: number;
}

/** A line that explains a transition, such as a container's outline or a target level. It holds no data. */
export interface Guide {
  /** Names the guide from frame to frame. */
  key: string;
  /** Polylines, each as `[x0, y0, x1, y1, ...]` in data units. */
  paths: readonly (readonly number[])[];
  /** Any CSS colour. Left out, the text colour. */
  stroke?: string;
  /** In pixels. */
  strokeWidth?: number;
  /** Draws the line dashed. */
  dashed?: boolean;
  /** 0..1. */
  opacity?: number;
}

/** Text centred on a place in the picture. */
export interface Label {
  /** Names the label from frame to frame. */
  key: string;
  /** What it says. */
  text: string;
  /** In data units. */
  x: number;
  /** In data units. */
  y: number;
  /** Any CSS colour. Left out, the text colour. */
  fill?: string;
  /** 0..1. */
  opacity?: number;
}

/** One picture of a liquid chart, in data units with y upwards. */
export interface Frame {
  /** The window onto the data, which the hooks turn into pixel scales. */
  view: Rect;
  /** The data. */
  liquids: readonly Liquid[];
  /** Lines drawn over the liquids. */
  guides?: readonly Guide[];
  /** Text drawn over the liquids. */
  labels?: readonly Label[];
}

/** A liquid of any shape, such as a slice of a pie. */
export interface Cell {
  /** Names the cell from frame to frame. In SVG it is the `data-liquid` attribute. */
  key: string;
  /** Closed outlines that do not cross themselves, each as `[x0, y0, x1, y1, ...]` in data units. */
  paths: readonly ArrayLike<number>[];
}

/** One picture of a chart whose liquids are outlines, in data units with y upwards. */
export interface OutlineFrame {
  /** The window onto the data, which the hooks turn into pixel scales. */
  view: Rect;
  /** The data. */
  cells: readonly Cell[];
}
