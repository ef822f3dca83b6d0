// Lays out one graph with one contender, in a process of its own. Reads { name, edges, core } and prints the result.
import { readFileSync } from 'node:fs';

const { name, edges, core } = JSON.parse(readFileSync(0, 'utf8'));
const keysOf = () => [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
const layoutOf = (keys, points) => ({ keys, xs: points.map(({ x }) => x), ys: points.map(({ y }) => y) });

const PEERS = {
  async 'd3-force'() {
    const { forceCenter, forceLink, forceManyBody, forceSimulation } = await import('d3-force');
    return () => {
      const keys = keysOf();
      const nodes = keys.map((id) => ({ id }));
      const links = forceLink(edges).id(({ id }) => id);
      const simulation = forceSimulation(nodes).force('link', links).force('charge', forceManyBody());
      simulation.force('center', forceCenter()).stop().tick(300);
      return layoutOf(keys, nodes);
    };
  },
  async ForceAtlas2() {
    const { default: Graph } = await import('graphology');
    const { default: forceAtlas2 } = await import('graphology-layout-forceatlas2');
    return () => {
      const keys = keysOf();
      const graph = new Graph({ type: 'undirected' });
      let state = 1;
      const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
      for (const key of keys) graph.addNode(key, { x: random(), y: random() });
      for (const { source, target } of edges) graph.mergeEdge(source, target);
      const points = forceAtlas2(graph, { iterations: 500, settings: forceAtlas2.inferSettings(graph) });
      return layoutOf(
        keys,
        keys.map((key) => points[key]),
      );
    };
  },
};

async function ours() {
  const { layoutGraph } = await import(`data:text/javascript,${encodeURIComponent(core)}`);
  return () => layoutGraph({ edges }, { model: name });
}

const layOut = await (PEERS[name] ?? ours)();
const before = process.cpuUsage();
const { keys, xs, ys } = layOut();
const { user, system } = process.cpuUsage(before);
const megabytes = process.resourceUsage().maxRSS / 1000;
console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes, keys, xs: [...xs], ys: [...ys] }));
