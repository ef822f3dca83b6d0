import type { Mark } from '@aquanim/core/marks';
import { unlessAborted } from './waiting';

/** Gathers a chart's letters, since a web font may be split by `unicode-range` into faces that load apart. */
export class Letters {
  #seen = new Map<number, Set<string>>();
  #waiting = new Map<number, string>();

  note = (text: string, weight = 400): void => {
    const seen = this.#seen.get(weight) ?? new Set();
    this.#seen.set(weight, seen);
    for (const letter of text) {
      if (!seen.has(letter)) this.#waiting.set(weight, (this.#waiting.get(weight) ?? '') + letter);
      seen.add(letter);
    }
  };

  noteMarks(marks: readonly Mark[]): void {
    for (const mark of marks) {
      if (mark.type === 'text') this.note(mark.text, mark.weight);
      else if (mark.type === 'group') this.noteMarks(mark.marks);
    }
  }

  /** Waits for the faces of the letters noted since the last call. One that fails leaves them in the fallback font. */
  async load(fontFamily: string, signal?: AbortSignal): Promise<void> {
    const loads = [...this.#waiting].map(([weight, text]) => document.fonts.load(`${weight} 12px ${fontFamily}`, text));
    this.#waiting.clear();
    await unlessAborted(Promise.allSettled(loads), signal);
  }
}

/** The page's faces that have yet to arrive. */
export const pendingFaces = (): FontFace[] =>
  [...document.fonts].filter(({ status }) => status === 'unloaded' || status === 'loading');
