export { checkedRect, viewAround, type BlockOptions, type LiquidOptions } from './block';
export { empty, fill } from './fill';
export { handOver } from './hand-over';
export { reshape, type ReshapeOptions } from './reshape';
export { sequence } from './sequence';
export { shift } from './shift';
export { shiftSegments, type Segment, type ShiftSegmentsOptions } from './shift-segments';
export { transfer } from './transfer';
