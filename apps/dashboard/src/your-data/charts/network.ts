import { networkInput, type Table } from 'aquanim/data';
import { LAYOUTS as MODELS } from '../../networks/layouts';
import { jsonOf } from '../use-table';
import { optionsAmong, pickersFor, pickOne, unreadable, type Choices, type Plan } from './plan';

const LABELS = {
  layout: 'Rows are',
  source: 'From',
  target: 'To',
  weight: 'Width',
  length: 'Length',
  hasHeader: 'Headings',
  labelColumn: 'Row names',
  nodeKey: 'Key',
  ends: 'Ends are',
};
const LAYOUTS = { edges: 'Edges', matrix: 'A matrix' };
const WORDS = { ...LAYOUTS, key: 'Keys', index: 'Places' };

/** A table holds only one of the two lists in node-link JSON, so that is read from the file. */
function nodeLinkOf(table: Table): string | undefined {
  const text = jsonOf(table);
  return text && /"(links|edges)"\s*:/.test(text) && /"(nodes|vertices)"\s*:/.test(text) ? text : undefined;
}

/** Whether a file is plainly a network: node-link JSON, columns that name the ends, or a matrix with no diagonal. */
export function isNetwork(table: Table): boolean {
  const has = (name: RegExp): boolean => table.columns.some((column) => name.test(column));
  if (nodeLinkOf(table) || (has(/^(source|from|src)$/i) && has(/^(target|to|dst)$/i))) return true;
  if (Math.abs(table.rows.length - table.columns.length) > 1) return false;
  try {
    const { guesses, nodes } = networkInput(table);
    // A table whose rows and columns name different things can be read as a network, but seldom is one.
    if (nodes.length > table.columns.length) return false;
    return guesses.some(({ option, value, certainty }) => option === 'hasLoops' && !value && certainty === 'sure');
  } catch {
    return false;
  }
}

export function networkPlan(table: Table, choices: Choices): Plan {
  const options = optionsAmong(choices, LABELS);
  const text = nodeLinkOf(table);
  try {
    const { edges, nodes, isDirected, guesses, warnings } = networkInput(text ?? table, options);
    const fields = [...new Set(nodes.slice(0, 100).flatMap(Object.keys))].filter((field) => field !== 'key');
    const holding = (...types: string[]) =>
      fields.filter((field) => nodes.some((node) => types.includes(typeof node[field])));
    const plain = holding('string', 'number', 'boolean');
    const amounts = holding('number').filter((field) => !nodes.some((node) => Number(node[field]) < 0));
    const isGrouping = (field: string): boolean => {
      const variety = new Set(nodes.map((node) => node[field])).size;
      return variety > 1 && variety <= 12 && variety < nodes.length;
    };
    const pick = (
      option: string,
      label: string,
      from: (string | null)[],
      guess: string | null,
      words?: typeof MODELS,
    ) => pickOne(choices, { option, label, choices: [...new Set(from)], guess, words });
    const model = pick('model', 'Layout', Object.keys(MODELS), 'stress', MODELS);
    const color = pick('color', 'Colour', [null, 'degree', ...plain], plain.find(isGrouping) ?? null);
    const size = pick('size', 'Size', [null, 'degree', ...amounts], nodes.length <= 400 ? 'degree' : null);
    const label = pick(
      'label',
      'Label',
      [null, ...plain],
      plain.find((field) => /^(label|name)$/i.test(field)) ?? null,
    );
    const arrows = pickOne(choices, { option: 'arrows', label: 'Arrows', choices: [false, true], guess: !!isDirected });
    const hasAny = (field: string): boolean => edges.some((edge) => edge[field] != null);
    return {
      pickers: [...pickersFor(guesses, LABELS, WORDS), model, color, size, ...(plain.length ? [label] : []), arrows],
      input: {
        props: { edges, nodes },
        jsx: 'edges={network.edges} nodes={network.nodes}',
        reader: { name: 'networkInput', result: 'network', options, readsFile: Boolean(text) },
      },
      props: {
        nodeKey: 'key',
        layout: model.value,
        color: color.value ?? undefined,
        size: size.value ?? undefined,
        label: label.value ?? undefined,
        edgeWidth: hasAny('weight') && !edges.some(({ weight }) => weight! < 0) ? 'weight' : undefined,
        length: hasAny('length') ? 'length' : undefined,
        arrows: arrows.value || undefined,
      },
      warnings,
    };
  } catch (error) {
    return unreadable(error, table, choices, LABELS, LAYOUTS, ['source', 'target']);
  }
}
