export type { LineFrame } from './frame';
export type { LineFields } from './read';
export type { LineChartMark, LineSettings } from './state';
export type { LineTrace, TraceSize } from './trace';
