export { penMark, type Batch, type Pen } from './batch';
export { bulkMark, bulkPainter } from './bulk-mark';
