import { quote, toName } from '@aquanim/core/input';
import { isNested, isRecord, type Json } from '../file/nested';
import { counted, settle, type ReadReport } from '../report';
import { checkColumn } from '../table/options';
import { best, surveysOf } from '../table/survey';
import { readEdgeList } from './edge-list';
import type { NetworkInputOptions, NetworkNodeRow, NetworkTable } from './options';

const KEYS = ['id', 'key', 'name', 'label'];

interface NodeLink {
  nodes: unknown[];
  edges: unknown[];
  directed?: unknown;
}

/** Cytoscape, graphology and the JSON Graph Format each keep an item's fields in an object of their own. */
function fieldsOf(item: Json): Json {
  const inner = ['data', 'attributes', 'metadata'].filter((key) => isRecord(item[key]));
  const entries = [...inner.flatMap((key) => Object.entries(item[key] as Json)), ...Object.entries(item)];
  return Object.fromEntries(entries.filter(([key]) => !inner.includes(key)));
}

/** The nodes and edges in parsed JSON, if it holds a network rather than a table. */
export function findNodeLink(json: unknown, depth = 0): NodeLink | undefined {
  if (Array.isArray(json)) {
    // Cytoscape's elements may be one list.
    if (!json.length || !json.every((item) => isRecord(item) && isRecord(item.data))) return undefined;
    const isEdge = (item: Json) => 'source' in fieldsOf(item);
    return { nodes: json.filter((item) => !isEdge(item)), edges: json.filter(isEdge) };
  }
  if (!isRecord(json) || depth > 2) return undefined;
  const given = json.nodes ?? json.vertices;
  const nodes = isRecord(given)
    ? Object.entries(given).map(([id, node]) => ({ id, ...(isRecord(node) && node) }))
    : given;
  const edges = json.links ?? json.edges;
  const directed = json.directed ?? json.isDirected ?? (isRecord(json.options) ? json.options.type : undefined);
  if (Array.isArray(edges) || (Array.isArray(nodes) && edges == null && !json.adjacency))
    return { nodes: Array.isArray(nodes) ? nodes : [], edges: Array.isArray(edges) ? edges : [], directed };
  if (json.adjacency && nodes)
    throw new Error('The JSON lists each node\'s neighbours under "adjacency". Save it with node_link_data instead.');

  // Each key with the list of its neighbours.
  const lists = Object.entries(json);
  if (lists.every(([, list]) => Array.isArray(list) && !list.some(isNested))) {
    const pairs = lists.flatMap(([source, list]) => (list as unknown[]).map((target) => ({ source, target })));
    if (!pairs.some(({ target }) => Object.hasOwn(json, `${target}`)) || 'source' in json) return undefined;
    return { nodes: [...new Set([...Object.keys(json), ...pairs.map(({ target }) => `${target}`)])], edges: pairs };
  }
  return findNodeLink(json.graph ?? json.elements ?? json.data, depth + 1);
}

/** Reads a list of nodes and a list of edges, as d3, NetworkX, Cytoscape, graphology and vis.js write them. */
export function readNodeLink(found: NodeLink, options: NetworkInputOptions, report: ReadReport): NetworkTable {
  const items = found.nodes.map((node) => (isRecord(node) ? fieldsOf(node) : { id: node }));
  const fields = [...new Set(items.flatMap(Object.keys))];
  checkColumn('nodeKey', options.nodeKey, fields);
  // A d3 simulation puts the nodes themselves in place of their keys.
  const keyIn = (end: unknown): unknown =>
    isRecord(end)
      ? end[options.nodeKey ?? KEYS.find((key) => key in end) ?? 'index']
      : Array.isArray(end)
        ? `${end}`
        : end;
  const rows = found.edges.map((edge): Json => {
    if (Array.isArray(edge))
      return {
        source: edge[0],
        target: edge[1],
        ...(isRecord(edge[2]) ? edge[2] : edge.length > 2 && { weight: edge[2] }),
      };
    const row = isRecord(edge) ? fieldsOf(edge) : {};
    for (const end of ['source', 'target']) if (end in row) row[end] = keyIn(row[end]);
    return row;
  });
  const table = { columns: [...new Set(rows.flatMap(Object.keys))], rows };
  for (const role of ['source', 'target', 'weight', 'length'] as const) checkColumn(role, options[role], table.columns);
  const isDirected =
    options.isDirected ?? { true: true, directed: true, false: false, undirected: false }[`${found.directed}`];
  const read: NetworkTable = rows.length
    ? readEdgeList(table, surveysOf(table), { ...options, hasHeader: true, isDirected }, report)
    : { edges: [], nodes: [], ...(isDirected !== undefined && { isDirected }) };
  if (items.length === 0) return read;

  const named = read.nodes.map(({ key }) => key);
  const keysBy = (field: string | null) => items.map((item, i) => (field === null ? `${i}` : toName(item[field])));
  const matches = (field: string): number => {
    const keys = new Set(keysBy(field));
    return named.filter((key) => keys.has(key)).length;
  };
  const usual = KEYS.filter((key) => fields.includes(key));
  const arePlaces = named.every((key) => /^(0|[1-9]\d*)$/.test(key) && +key < items.length);
  const [likeliest] = best(usual.length > 0 || arePlaces ? usual : fields, matches);
  const field = options.nodeKey === undefined ? likeliest : options.nodeKey;
  const ends = settle(report, {
    option: 'ends',
    given: options.ends,
    guess: arePlaces && (!field || matches(field) < named.length) ? 'index' : 'key',
    choices: ['key', 'index'],
    doubt: arePlaces && !!field && matches(field) > 0 && matches(field) < named.length && 'Some of them are also keys.',
    say: (value) => `The edges give their ends by ${value === 'key' ? 'key' : 'place in the list of nodes'}.`,
  });
  const isUnique = (keys: unknown[]): boolean => new Set([...keys, undefined]).size > keys.length;
  const nodeKey = settle(report, {
    option: 'nodeKey',
    given: options.nodeKey,
    guess: likeliest && (ends === 'key' || isUnique(keysBy(likeliest))) ? likeliest : null,
    choices: [null, ...fields],
    say: (value) => (value === null ? 'The nodes are named by their places.' : `${quote(value)} names the nodes.`),
  });

  const keys = keysBy(nodeKey);
  const nodes = new Map<string, NetworkNodeRow>();
  keys.forEach((key, i) => key === undefined || nodes.has(key) || nodes.set(key, { ...items[i], key }));
  if (nodes.size < items.length)
    report.warnings.push(`Left out ${counted(items.length - nodes.size, 'node')} with a missing or repeated key.`);
  const resolve = (end: string): string => {
    const key = ends === 'index' ? keys[+end] : end;
    if (key !== undefined && nodes.has(key)) return key;
    throw new Error(
      `An edge ends at ${quote(end)}, which is not among the nodes. Add it, or set the nodeKey or ends option.`,
    );
  };
  const edges = read.edges.map((edge) => ({ ...edge, source: resolve(edge.source), target: resolve(edge.target) }));
  return { ...read, edges, nodes: [...nodes.values()] };
}
