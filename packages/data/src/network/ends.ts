import { quote } from '@aquanim/core/input';
import { listed, settle, type ReadReport } from '../report';
import { best, namesOf, type Survey } from '../table/survey';
import type { NetworkInputOptions } from './options';

const END_WORDS = [
  /(^| )(source|src|from|origin|orig|start|parent|sender|citing|von|quelle|origen)( |$)|^(u|i)$|^\p{L}+ ?1$|^\p{L}+ a$/u,
  /(^| )(target|tgt|dst|dest|destination|to|end|child|receiver|recipient|cited|nach|ziel|destino)( |$)|^(v|j)$|^\p{L}+ ?2$|^\p{L}+ b$/u,
];
const ROLES = ['source', 'target'] as const;
/** Comparing every two columns is for narrow tables alone. */
const MOST_COMPARED = 12;

/** Times, coordinates and numbered columns are not ends, whatever their headings say. */
const isEnd = ({ words, type }: Survey, end: number): boolean =>
  END_WORDS[end].test(words) && type !== 'date' && !/^(column|[vx]) ?\d$|(^| )(time|year|lat|lon|lng)/.test(words);

/** Whether the headings say which columns hold the two ends. */
export const hasNamedEnds = (surveys: readonly Survey[]): boolean =>
  [0, 1].every((end) => surveys.some((survey) => isEnd(survey, end)));

function overlap(a: Survey, b: Survey): number {
  let shared = 0;
  for (const name of a.distinct()) shared += +b.distinct().has(name);
  return shared / (Math.max(a.distinct().size, b.distinct().size) || 1);
}

/** The columns of the edges' two ends: by their headings, or else the first two that share names. */
export function settleEnds(surveys: readonly Survey[], options: NetworkInputOptions, report: ReadReport): string[] {
  const free = surveys.filter(({ name }) => name !== options.weight && name !== options.length);
  const [sources, targets] = ROLES.map((role, end) => {
    if (options[role] !== undefined) return surveys.filter(({ name }) => name === options[role]);
    const others = free.filter(({ name }) => name !== options[ROLES[1 - end]]);
    const named = best(others, (survey) => survey.words === role || +isEnd(survey, end) / 2);
    return named.slice(0, MOST_COMPARED);
  });
  const isWhole = ({ type, filled }: Survey): boolean => type !== 'number' || !filled.some((cell) => Number(cell) % 1);
  const isCounter = ({ words }: Survey): boolean => /^(edge )?(id|index|no)$/.test(words);
  const [pair] = best(
    sources.flatMap((source) => targets.filter((target) => target !== source).map((target) => [source, target])),
    (ends) => ends.every(isWhole),
    (ends) => !ends.some(isCounter),
    (ends) => ends.filter(({ type }) => type === 'text').length,
    ([source, target]) => overlap(source, target) > 0,
  );
  if (!pair) {
    throw new Error(
      `An edge needs two columns for its ends, and the table has ${listed(namesOf(surveys), 8)}. Check the source and target options, and readTable's delimiter.`,
    );
  }
  return ROLES.map((role, end) => {
    const rivals = namesOf([sources, targets][end].filter((other) => !pair.includes(other)));
    return settle(report, {
      option: role,
      given: options[role],
      guess: pair[end].name,
      choices: namesOf(surveys),
      doubt: isEnd(pair[end], end)
        ? rivals.length > 0 && `${listed(rivals)} would also do.`
        : surveys.length > 2 && 'Its name does not say so.',
      say: (value) => `The edges ${end ? 'end' : 'start'} at ${quote(value)}.`,
    });
  });
}
