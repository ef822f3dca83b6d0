import { nodeOf, nodesOf, type Graph, type Positions } from '../graph';
import { oneOf, refuse } from '../input';
import { clusters, noOverlap } from './apart';
import { direction } from './direction';
import type { Rule } from './rule';
import { circle, symmetry } from './shapes';

/** Something that a layout must do. Angles are in radians: 0 points toward greater x, and π / 2 toward greater y. */
export type GraphConstraint =
  | {
      /** Edges point one way, from source to target. One edge of each cycle is let off. */
      type: 'direction';
      /** The way that they point. */
      angle: number;
      /** How far to either side they may lean, up to π / 2. By default π / 3. */
      spread?: number;
      /** The edges, by default all of them. */
      edges?: readonly { source: string | number; target: string | number }[];
    }
  | {
      /** Nodes lie on a circle, evenly where the other constraints allow. */
      type: 'circle';
      /** Their keys. The layout chooses their order. */
      nodes: readonly (string | number)[];
    }
  | {
      /** Nodes mirror each other across one line. */
      type: 'symmetry';
      /** The keys of each two. A node that is paired with itself lies on the line. */
      pairs: readonly (readonly [string | number, string | number])[];
      /** The line's angle, by default upright. */
      angle?: number;
    }
  | {
      /** The convex hulls of groups of nodes stay apart. */
      type: 'clusters';
      /** The keys in each group, for at most 200 groups. */
      groups: readonly (readonly (string | number)[])[];
      /** The least space between two groups, by default the length of an edge. */
      gap?: number;
    }
  | {
      /** Nodes, taken as discs, do not overlap. */
      type: 'no-overlap';
      /** Their radius, or each one's by its key. By default a quarter of the length of an edge. */
      radius?: number | Readonly<Record<string, number>>;
    }
  | {
      /** A node lies exactly here. */
      type: 'pin';
      /** Its key. */
      node: string | number;
      /** Its x. */
      x: number;
      /** Its y. */
      y: number;
    };

/** A graph's constraints, checked. */
export interface Rules {
  rules: Rule[];
  pins: Map<number, readonly [number, number]>;
  /** Each node's radius, or 0 if it may be overlapped. */
  radii: Float64Array;
  /** The mean length of an edge. */
  unit: number;
  /** Brings the radii up to date with a layout. */
  resize(positions: Positions): void;
}

const TYPES = ['direction', 'circle', 'symmetry', 'clusters', 'no-overlap', 'pin'];

const finite = (name: string, value: unknown, least = -Infinity, most = Infinity): number =>
  Number.isFinite(value) && (value as number) >= least && (value as number) <= most
    ? (value as number)
    : refuse(name, most < Infinity ? 'from 0 to π / 2' : least ? 'a number' : 'a number, 0 or more', value);

const listOf = <T>(name: string, what: string, list: readonly T[]): readonly T[] =>
  Array.isArray(list) ? list : refuse(name, `a list of ${what}`, list);

export function rulesOf(
  graph: Graph,
  constraints: readonly GraphConstraint[],
  unit: number,
  radiiIn?: (positions: Positions) => ArrayLike<number>,
): Rules {
  const result: Rules = { rules: [], pins: new Map(), radii: new Float64Array(graph.size), unit, resize() {} };
  const { rules, pins, radii } = result;
  listOf('constraints', 'constraints', constraints).forEach((given, c) => {
    const name = `constraints[${c}]`;
    const once = (field: string, nodes: number[]): void => {
      const seen = new Set<number>();
      for (const i of nodes)
        if (seen.size === seen.add(i).size) refuse(`${name}.${field}`, 'without a repeated node', graph.keys[i]);
    };
    oneOf(`${name}.type`, given?.type, TYPES);
    switch (given.type) {
      case 'direction': {
        const ends = (end: 'source' | 'target') =>
          given.edges == null
            ? graph[`${end}s`]
            : Int32Array.from(listOf(`${name}.edges`, '{ source, target }', given.edges), (edge, e) =>
                nodeOf(graph, `${name}.edges[${e}].${end}`, edge?.[end]),
              );
        const spread = finite(`${name}.spread`, given.spread ?? Math.PI / 3, 0, Math.PI / 2);
        const angle = finite(`${name}.angle`, given.angle);
        return rules.push(direction(graph, ends('source'), ends('target'), { angle, spread, unit, radii }));
      }
      case 'circle': {
        const nodes = [...new Set(nodesOf(graph, `${name}.nodes`, given.nodes))];
        return nodes.length > 2 && rules.push(circle(nodes, radii, unit));
      }
      case 'symmetry': {
        const pairs = listOf(`${name}.pairs`, 'pairs of keys', given.pairs).map((pair, p) =>
          pair?.length === 2
            ? nodesOf(graph, `${name}.pairs[${p}]`, pair)
            : refuse(`${name}.pairs[${p}]`, 'two keys', pair),
        );
        once(
          'pairs',
          pairs.flatMap((pair) => [...new Set(pair)]),
        );
        const angle = finite(`${name}.angle`, given.angle ?? Math.PI / 2);
        return pairs.length > 0 && rules.push(symmetry(pairs, angle, unit));
      }
      case 'clusters': {
        const groups = listOf(`${name}.groups`, 'lists of keys', given.groups)
          .map((group, g) => [...new Set(nodesOf(graph, `${name}.groups[${g}]`, group))])
          .filter((group) => group.length > 0);
        if (groups.length > 200) refuse(`The number of ${name}.groups`, 'at most 200', groups.length);
        once('groups', groups.flat());
        return rules.push(clusters(groups, finite(`${name}.gap`, given.gap ?? unit, 0)));
      }
      case 'no-overlap': {
        if (radiiIn && given.radius == null) result.resize = (positions) => radii.set(radiiIn(positions));
        const radius = given.radius ?? unit / 4;
        if (typeof radius !== 'object') return radii.fill(finite(`${name}.radius`, radius, 0));
        return Object.entries(radius).forEach(([key, value]) => {
          radii[nodeOf(graph, `A key of ${name}.radius`, key)] = finite(`${name}.radius.${key}`, value, 0);
        });
      }
      case 'pin':
        return pins.set(nodeOf(graph, `${name}.node`, given.node), [
          finite(`${name}.x`, given.x),
          finite(`${name}.y`, given.y),
        ]);
    }
  });
  if (radii.some(Boolean)) rules.push(noOverlap(radii));
  return result;
}
