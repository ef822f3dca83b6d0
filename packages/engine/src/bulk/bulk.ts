import type { GroupMark, Mark } from '@aquanim/core/marks';
import type { PageTheme } from '../paint/page-theme';
import type { Batch } from './batch';

/** One frame of a mounted chart. */
export interface Scene {
  marks: readonly Mark[];
  width: number;
  height: number;
  theme: Pick<PageTheme, 'color' | 'density'>;
  /** Whether it must be shown before `paint` returns. */
  isUrgent: boolean;
  /** Gets the marks with a picture in place of each batch. A scene that a newer one overtakes is never shown. */
  show(marks: readonly Mark[]): void;
  /** Hears of an error thrown after `paint` has returned. */
  fail(error: unknown): void;
}

/** Turns one chart's batches into pictures. */
export interface ScenePainter {
  paint(scene: Scene): void;
  /** Drops the scenes that have yet to be shown, and frees the pictures. */
  release(): void;
}

/** A group whose `marks` are made only if they are read. The rest is not enumerable, so a copy is an ordinary group. */
export interface BulkMark extends GroupMark {
  batch(): Batch;
  /** Undefined until its code has come, which `onLoad` tells of, and where it cannot run. */
  painter(onLoad: () => void): ScenePainter | undefined;
}

const isBulk = (mark: Mark): mark is BulkMark => 'batch' in mark;

/** The first bulk mark, however deep. */
export function bulkIn(marks: readonly Mark[]): BulkMark | undefined {
  for (const mark of marks) {
    const found = mark.type === 'group' && (isBulk(mark) ? mark : bulkIn(mark.marks));
    if (found) return found;
  }
}
