import type { ConfusionSide } from '@aquanim/core/confusion';
import { wordsOf } from '../table/words';

const PREDICTED =
  /(^| )(pred|preds|predict|predicted|predictions?|y ?hat|ypred|guess|guessed|output|estimated?|classified)( |$)/;
const ACTUAL = /(^| )(actuals?|true|ytrue|truth|gold|gt|target|reference|observed|expected|real|y test)( |$)/;
const SIDE_PREFIX = /^(actual|true|truth|predicted|prediction|pred)[ _:.=-]+(?=\S)/i;
const SIDE_SUFFIX = /[ _(]{1,2}(actual|true|predicted|pred)\)?$/i;

/** The side that a heading names. Where it names both, as `actual \ predicted` does, the first. */
export function sideOf(heading: string): ConfusionSide | undefined {
  const words = wordsOf(heading);
  const [actual, predicted] = [words.search(ACTUAL), words.search(PREDICTED)];
  if (actual < 0) return predicted < 0 ? undefined : 'predicted';
  return predicted >= 0 && predicted < actual ? 'predicted' : 'actual';
}

export const otherSide = (side: ConfusionSide): ConfusionSide => (side === 'actual' ? 'predicted' : 'actual');

/** The classes in labels such as "Predicted cat", and their side. One "true crime" among others is just a class. */
export function withoutSide(labels: readonly string[]): { names: string[]; side?: ConfusionSide } {
  for (const affix of [SIDE_PREFIX, SIDE_SUFFIX]) {
    const marked = labels.filter((label) => affix.test(label));
    if (marked.length < 2 || marked.length * 2 < labels.length) continue;
    return { names: labels.map((label) => label.replace(affix, '')), side: sideOf(affix.exec(marked[0])![1]) };
  }
  return { names: [...labels] };
}
