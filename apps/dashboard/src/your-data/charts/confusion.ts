import { confusionInput, type Table } from 'aquanim/data';
import { optionsAmong, pickersFor, pickOne, type Choices, type Plan } from './plan';

const LABELS = {
  layout: 'Layout',
  actual: 'Actual',
  predicted: 'Predicted',
  weight: 'Count',
  labelColumn: 'Row names',
  rows: 'Rows are',
  exclude: 'Leave out',
};
const LAYOUTS = { pairs: 'Two columns', matrix: 'Matrix' };
const VIEWS = { mosaic: 'Mosaic', fluctuation: 'Squares', heatmap: 'Heatmap' };

export function confusionPlan(table: Table, choices: Choices): Plan {
  const options = optionsAmong(choices, LABELS);
  try {
    const input = confusionInput(table, options);
    const view = pickOne(choices, {
      option: 'view',
      label: 'View',
      choices: Object.keys(VIEWS),
      guess: 'mosaic',
      words: VIEWS,
    });
    return {
      pickers: [...pickersFor(input.guesses, LABELS, LAYOUTS), view],
      input: { props: input, jsx: '{...results}', reader: { name: 'confusionInput', result: 'results', options } },
      props: { view: view.value, from: { view: view.value === 'fluctuation' ? 'mosaic' : 'fluctuation' } },
      warnings: input.warnings,
    };
  } catch (error) {
    const pickers = (['layout', 'actual', 'predicted'] as const).map((option) => {
      const offered = option === 'layout' ? Object.keys(LAYOUTS) : table.columns;
      return pickOne(choices, { option, label: LABELS[option], choices: ['', ...offered], guess: '', words: LAYOUTS });
    });
    return { pickers, props: {}, problem: (error as Error).message };
  }
}
