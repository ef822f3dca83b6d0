import { buildGraph, each, type Graph, type GraphEdge, type Work } from '../graph';
import { accessor, refuse, toName, toNumber, type Field } from '../input';
import { groupsOf, type Groups } from './groups';

/** The row that a node's fields read, where `nodes` is left out or is a list of keys. */
export interface NetworkNode {
  /** As the edges name it. */
  key: string;
  /** How many edges end at it. */
  degree: number;
}

/** A column of `nodes`, a function of its row, or `'degree'`. */
export type NodeField<Node> = Field<Node> | 'degree';

/** The rows of a network, and what to read from them. */
export interface NetworkFields<Edge, Node> {
  /** One row for each edge. Loops and repeats are drawn. */
  edges: readonly Edge[] | null | undefined;
  /** The key of the node that an edge leaves. `'source'` by default. */
  source?: Field<Edge>;
  /** The key of the node that it reaches. `'target'` by default. */
  target?: Field<Edge>;
  /** How long an edge should be, in proportion to the others. */
  length?: Field<Edge>;
  /** An edge's width is in proportion to this. */
  edgeWidth?: Field<Edge>;
  /** One row, or one key, for each node. Left out, the ends of the edges. */
  nodes?: readonly (Node | string | number)[] | null;
  /** A node's key. By default the column `id`, `key` or `name`. */
  nodeKey?: Field<Node>;
  /** A node's label. Its key by default. */
  label?: NodeField<Node>;
  /** A node's group, or a number to shade it by. */
  color?: NodeField<Node>;
  /** A node's area is in proportion to this. */
  size?: NodeField<Node>;
  /** A node's ring in the `'radial'` layout: a name, or a number such as its centrality. By default its distance from `root`. */
  rings?: NodeField<Node>;
}

/** A network as it was read, with no positions. Lists are in the order of `graph.keys`, or of `graph.sources`. */
export interface Network extends Groups {
  graph: Graph;
  degrees: Int32Array;
  /** The nodes, most important first: by size, or else by degree. */
  order: Int32Array;
  labels: string[];
  /** The values of `size`. NaN where one is missing. */
  amounts?: Float64Array;
  /** The values of `rings`. */
  ranks?: unknown[];
  /** The values of `edgeWidth`. */
  weights?: Float64Array;
  /** Whether `label` or `size` was given, so that some nodes are worth naming even in a crowd. */
  hasLandmarks: boolean;
  skipped: number;
}

/** Reads the key of a row of `nodes`. */
export function keyReader<Node>({ nodes, nodeKey }: Pick<NetworkFields<never, Node>, 'nodes' | 'nodeKey'>) {
  const rows = (nodes ?? []) as Node[];
  const first = rows.find((row) => row != null);
  const usual = ['id', 'key', 'name'].find((name) => name in Object(first)) ?? 'id';
  const read = typeof first === 'object' ? accessor('nodeKey', nodeKey ?? (usual as Field<Node>), rows) : undefined;
  return (row: unknown, i: number): string | undefined => toName(read ? read(row as Node, i) : row);
}

/** Reads the keys at the ends of a row of `edges`. */
export function endReader<Edge>(fields: Pick<NetworkFields<Edge, never>, 'edges' | 'source' | 'target'>) {
  const ends = (['source', 'target'] as const).map((end) =>
    accessor(end, fields[end] ?? (end as Field<Edge>), fields.edges ?? []),
  );
  return (row: Edge, i: number): (string | undefined)[] => ends.map((read) => toName(read(row, i)));
}

export function* readNetwork<Edge, Node>(fields: NetworkFields<Edge, Node>): Work<Network> {
  const [edges, nodes] = (['edges', 'nodes'] as const).map((name) => {
    const rows = fields[name] ?? [];
    if (!Array.isArray(rows)) refuse(name, 'a list of rows', rows);
    const [most, words] = name === 'edges' ? [5e6, '5 million'] : [1e6, 'a million'];
    return rows.length > most ? refuse(`The number of ${name}`, `at most ${words}`, rows.length) : rows;
  }) as [Edge[], Node[]];
  let skipped = 0;
  /** A number for each of some rows, or NaN. */
  function* amountsOf<Row>(name: string, field: Field<Row> | undefined, rows: Row[], places: number[]) {
    if (field == null) return undefined;
    const read = accessor(name, field, rows);
    const values = new Float64Array(places.length);
    yield* each(places.length, 20, (i) => {
      const value = (values[i] = toNumber(read(rows[places[i]], places[i])));
      if (Number.isNaN(value)) skipped++;
      else if (name === 'length' ? value <= 0 : value < 0)
        refuse(`${name} of row ${places[i]}`, name === 'length' ? 'more than 0' : '0 or more', value);
    });
    return values;
  }

  const rowOf = new Map<string, number>();
  const keyOf = keyReader(fields);
  yield* each(nodes.length, 50, (i) => {
    const key = keyOf(nodes[i], i);
    if (key === undefined || rowOf.has(key)) skipped++;
    else rowOf.set(key, i);
  });
  const links: GraphEdge[] = [];
  const kept: number[] = [];
  const endsOf = endReader(fields);
  yield* each(edges.length, 100, (i) => {
    const [source, target] = endsOf(edges[i], i);
    if (source === undefined || target === undefined) return skipped++;
    if (fields.nodes && !rowOf.has(source)) refuse(`The source of edges[${i}]`, 'one of nodes', source);
    if (fields.nodes && !rowOf.has(target)) refuse(`The target of edges[${i}]`, 'one of nodes', target);
    links.push({ source, target });
    kept.push(i);
  });
  const lengths = yield* amountsOf('length', fields.length, edges, kept);
  const usual = lengths && meanOf(lengths);
  lengths?.forEach((length, e) => (links[e].length = length || usual));
  const graph = yield* buildGraph({ edges: links, nodes: fields.nodes ? [...rowOf.keys()] : undefined });
  const { keys, sources, targets } = graph;
  const degrees = new Int32Array(keys.length);
  for (const ends of [sources, targets]) ends.forEach((node) => degrees[node]++);

  const hasRows = nodes.some((row) => row && typeof row === 'object');
  const rows = hasRows ? nodes : (keys.map((key, i) => ({ key, degree: degrees[i] })) as Node[]);
  const places = hasRows ? [...rowOf.values()] : keys.map((_, i) => i);
  const fieldOf = (name: 'label' | 'color' | 'size' | 'rings'): Field<Node> | undefined =>
    fields[name] === 'degree' && !('degree' in Object(rows[places[0]]))
      ? (row, i) => degrees[graph.index.get(keyOf(row, i)!)!]
      : (fields[name] as Field<Node>);
  function* valuesOf(name: 'label' | 'color' | 'rings'): Work<unknown[] | undefined> {
    if (fields[name] == null) return;
    const read = accessor(name, fieldOf(name), rows);
    const values: unknown[] = [];
    yield* each(places.length, 20, (i) => values.push(read(rows[places[i]], places[i])));
    return values;
  }
  const labels = (yield* valuesOf('label'))?.map((value) => toName(value) ?? '');
  const groups = yield* groupsOf((yield* valuesOf('color')) ?? [], keys.length);
  const amounts = yield* amountsOf('size', fieldOf('size'), rows, places);
  const weights = yield* amountsOf('edgeWidth', fields.edgeWidth, edges, kept);
  const ranks = yield* valuesOf('rings');
  const hasLandmarks = Boolean(labels ?? amounts);
  const order = yield* descending(amounts ?? degrees);
  return { graph, degrees, order, labels: labels ?? keys, ...groups, amounts, ranks, weights, hasLandmarks, skipped };
}

/** The indices of some values from the greatest down, in 4,096 grades: a sort by counting can pause. */
function* descending(values: Float64Array | Int32Array): Work<Int32Array> {
  const most = (values as Float64Array).reduce((most, value) => (value > most ? value : most), 0);
  const grades = Array.from({ length: 4096 }, (): number[] => []);
  yield* each(values.length, 10, (i) => grades[Math.round(4095 * (1 - Math.cbrt(values[i] / most || 0)))].push(i));
  return Int32Array.from(grades.flat());
}

/** The mean of the values above 0, or else 1. */
export function meanOf(values: Float64Array): number {
  let [mean, count] = [1, 0];
  for (const value of values) if (value > 0) mean = count++ ? mean + (value - mean) / count : value;
  return mean;
}
