import type { NumberFormats } from '@aquanim/core/format';
import { sourced } from '@aquanim/core/input';
import { endReader, keyReader, type Network, type Scene } from '@aquanim/core/network';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { AnimatedNetworkProps, NetworkDatum } from './props';
import type { NetworkStrings } from './strings';

/** Of a node's neighbours, the table lists so many. */
const MOST_NAMED = 8;

export interface Words {
  datumOf(network: Network, node: number): NetworkDatum;
  /** A group's name for display. */
  nameOf(network: Network, group: string): string;
  summary(): string;
  table(limit: number): Table;
  describe(datum: NetworkDatum): Tip;
}

/** Puts a network into words, for the tooltip and for screen readers. */
export function wordsOf(
  network: Network,
  props: AnimatedNetworkProps<unknown, unknown>,
  strings: NetworkStrings,
  formats: NumberFormats,
  { ringOf }: Scene,
): Words {
  const { number } = formats;
  const { graph, labels, order } = network;
  const { edges, nodes, groupNames, formatValue = number } = props;
  const titled = (field: unknown, usual: string): string => (typeof field === 'string' ? field : usual);
  const labelOf = (i: number): string => labels[i] || graph.keys[i];

  function rowsOf(key: string): unknown[] {
    if (nodes?.some((row) => row && typeof row === 'object')) {
      const keyOf = keyReader(props);
      return nodes.filter((row, i) => keyOf(row, i) === key);
    }
    const endsOf = endReader(props);
    return edges?.filter((row, i) => endsOf(row, i).includes(key)) ?? [];
  }
  const datumOf: Words['datumOf'] = ({ graph, labels, groups, groupOf, amounts, degrees }, i) => {
    const key = graph.keys[i];
    const size = amounts && amounts[i] >= 0 ? amounts[i] : undefined;
    return sourced(
      { key, label: labels[i] || key, group: groups[groupOf[i]], size, degree: degrees[i] },
      () => rowsOf(key),
      () => (amounts ? (size === undefined ? '' : formatValue(size)) : number(degrees[i])),
    );
  };
  const nameOf: Words['nameOf'] = ({ breaks, groups }, group) => {
    const at = breaks ? groups.indexOf(group) : -1;
    if (typeof groupNames?.[group] === 'string') return groupNames[group];
    return at < 0 ? group : `${number(breaks![at])}–${number(breaks![at + 1])}`;
  };
  const facts: [string, (datum: NetworkDatum) => string][] = [[strings.degree, ({ degree }) => number(degree)]];
  if (network.amounts && props.size !== 'degree') facts.unshift([titled(props.size, strings.size), ({ text }) => text]);
  if (network.groups.length > 0 && props.color !== 'degree')
    facts.unshift([titled(props.color, strings.group), ({ group = '' }) => nameOf(network, group)]);
  if (ringOf)
    facts.push([titled(props.rings, strings.ring), ({ key }) => ringOf(graph.index.get(key)!, { formats, strings })]);

  return {
    datumOf,
    nameOf,
    summary: () =>
      strings.summary({
        nodes: number(graph.size),
        edges: number(graph.sources.length),
        leaders: Array.from(order.subarray(0, 3), labelOf),
      }),
    table: (limit) => ({
      columns: [strings.node, ...facts.map(([name]) => name), strings.neighbors],
      total: graph.size,
      rows: Array.from(order.subarray(0, Math.min(limit, 1000)), (i) => {
        const datum = datumOf(network, i);
        const others = graph.neighbors.subarray(graph.offsets[i], graph.offsets[i + 1]);
        const names = Array.from(others.subarray(0, MOST_NAMED), labelOf).join(', ');
        return [
          datum.label,
          ...facts.map(([, write]) => write(datum)),
          others.length > MOST_NAMED ? `${names}…` : names,
        ];
      }),
    }),
    describe: (datum) => ({ title: datum.label, rows: facts.map(([name, write]) => [name, write(datum)]) }),
  };
}
