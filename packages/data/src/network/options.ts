/** The options of `networkInput`. Each is guessed when it is left out. */
export interface NetworkInputOptions {
  /** For a table: a row for each edge (`'edges'`), or an adjacency matrix. */
  layout?: 'edges' | 'matrix';
  /** For edges: the column or field of the node that each leaves. */
  source?: string;
  /** For edges: the column or field of the node that each reaches. */
  target?: string;
  /** For edges: the column or field of their strengths, or `null` for none. */
  weight?: string | null;
  /** For edges: the column or field of the lengths to draw them at, or `null` for none. */
  length?: string | null;
  /** For edges in a table: `false` if what were read as its headings are its first edge. */
  hasHeader?: boolean;
  /** For a matrix: the column that names its rows, or `null` if they are in the order of its columns. */
  labelColumn?: string | null;
  /** For a matrix: whether a cell and its mirror image are two edges, even where they are equal. */
  isDirected?: boolean;
  /** For a matrix: whether its diagonal holds loops. */
  hasLoops?: boolean;
  /** For JSON: the field that names each node, or `null` to name them by their places, from 0. */
  nodeKey?: string | null;
  /** For JSON: whether edges give their ends by key, or by place in the list of nodes. */
  ends?: 'key' | 'index';
}

/** An edge as it was read, with the other fields of its row. */
export interface NetworkEdgeRow {
  /** The key of the node that it leaves. */
  source: string;
  /** The key of the node that it reaches. */
  target: string;
  /** Its strength, if the file has any. `null` where it is missing or not a number. */
  weight?: number | null;
  /** The length to draw it at, if the file has any. `null` where it is not a positive number. */
  length?: number | null;
  /** Any other field. */
  [field: string]: unknown;
}

/** A node as it was read, with its other fields. */
export interface NetworkNodeRow {
  /** What the edges call it. */
  key: string;
  /** Any other field. */
  [field: string]: unknown;
}

/** A network as it was read. */
export interface NetworkTable {
  /** Its edges, in the file's order. */
  edges: NetworkEdgeRow[];
  /** Its nodes, those with no edge included. */
  nodes: NetworkNodeRow[];
  /** Whether its edges have a direction. Left out if the file does not show it. */
  isDirected?: boolean;
}
