import { confusionInput, type Table } from 'aquanim/data';
import { optionsAmong, pickersFor, pickOne, unreadable, type Choices, type Plan } from './plan';

const LABELS = {
  layout: 'Layout',
  actual: 'Actual',
  predicted: 'Predicted',
  weights: 'Count',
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
    return unreadable(error, table, choices, LABELS, LAYOUTS, ['actual', 'predicted']);
  }
}
