import { during, layoutSteps, positionsIn, stress, type Graph, type GraphLayout, type Work } from '@aquanim/core/graph';
import { equal } from '@aquanim/core/input';
import {
  LAYOUT_PROPS,
  readNetwork,
  sceneOf,
  TOOL_PROPS,
  toolsFor,
  type Network,
  type NetworkFields,
  type Pins,
  type Scene,
  type Toolbox,
  type ToolProps,
} from '@aquanim/core/network';
import { checkPositions, type Handed } from './positions';

/** Comes before work that is too long for a render. */
export const SLOW = 'slow';
/** Work that may also wait for code. A number is the progress of a layout. */
export type Preparation<T> = Generator<number | void | typeof SLOW | Promise<unknown>, T, void>;

export type SceneProps = NetworkFields<unknown, unknown> & ToolProps & { handed?: Handed };

/** So many rows are read within a render, and so many nodes laid out. */
const QUICK = { rows: 1500, nodes: 100 };

export const pick = <T extends object>(props: T, names: readonly (keyof T)[]): T =>
  Object.fromEntries(names.map((name) => [name, props[name]])) as T;

/** A layout that may be left and taken up again. */
interface Task {
  graph: Graph;
  asked: unknown;
  work: Generator<number, GraphLayout, void>;
  layout?: GraphLayout;
  scene?: Scene;
}

const sameGraph = (a: Graph, b: Graph): boolean =>
  (['keys', 'sources', 'targets', 'lengths'] as const).every((name) => equal(a[name], b[name]));

/** Makes one chart's scenes. It remembers two layouts, so that equal props start nothing, and going back returns. */
export class Preparer {
  /** The newest network that has been read. */
  network?: Network;
  pins: Pins = new Map();
  /** The positions on the screen. */
  drawn?: GraphLayout;
  #tasks: Task[] = [];

  constructor(private brought?: Toolbox) {}

  *scene(props: SceneProps, start = this.drawn, readsAtOnce = false): Preparation<Scene> {
    const { edges, nodes, handed } = props;
    if ((edges?.length ?? 0) + (nodes?.length ?? 0) > QUICK.rows && !readsAtOnce) yield SLOW;
    const network = yield* readNetwork(props);
    network.graph = this.#tasks.find((task) => sameGraph(task.graph, network.graph))?.graph ?? network.graph;
    this.network = network;
    const { graph } = network;
    const [how, all] = [pick(props, LAYOUT_PROPS), pick(props, TOOL_PROPS)];
    const saved = checkPositions(handed?.positions);
    const tools = yield* toolsFor(all, this.brought);
    if (graph.size > QUICK.nodes || graph.sources.length > QUICK.rows) yield SLOW;

    function* layOut(): Work<GraphLayout> {
      const given = handed?.holds && saved ? saved : undefined;
      const { xs, ys } = yield* positionsIn(graph, given);
      if (given && !xs.includes(NaN)) return { keys: graph.keys, xs, ys };
      const placement = { seed: how.seed, start: given ?? start };
      const own = tools.findLast((tool) => tool.layOut)?.layOut?.(graph, how, placement, network);
      return yield* own ?? layoutSteps(graph, stress, placement);
    }
    const asked = [how, handed?.count, saved, tools.map((tool) => tool.reads?.(how, network))];
    const task: Task = this.#tasks.find((each) => each.graph === graph && equal(each.asked, asked)) ?? {
      graph,
      asked,
      work: during(0, 1, layOut()),
    };
    const others = this.#tasks.filter((each) => each !== task && each.layout).slice(0, 1);
    while (!task.layout) {
      // Work that has thrown cannot be taken up again.
      this.#tasks = others;
      const step = task.work.next();
      this.#tasks = [task, ...others];
      if (step.done) task.layout = step.value;
      else yield step.value;
    }
    this.#tasks = [task, ...others];
    const { scene } = task;
    if (scene && equal(scene.props, all) && equal(scene.network, network)) return scene;
    return (task.scene = yield* sceneOf(network, task.layout, this.pins, tools, all));
  }
}
