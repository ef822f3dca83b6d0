import { AT_HAND } from './at-hand';
import type { ToolProps } from './props';
import type { NetworkTool, Toolbox } from '../types';

type Loader = [isUsed: (props: ToolProps) => unknown, load: () => Promise<{ tool: NetworkTool }>];

/** Under the names that they have in all.ts. */
const LOADERS: Record<string, Loader> = {
  models: [({ layout = 'auto' }) => layout !== 'auto' && layout !== 'stress', () => import('./models')],
  constraints: [(props) => props.constraints, () => import('./constraints')],
  radial: [(props) => props.layout === 'radial', () => import('./radial')],
  bundling: [(props) => props.bundling || props.regions?.length || props.brush != null, () => import('./bundling')],
  fisheye: [(props) => props.fisheye, () => import('./fisheye')],
};

/** The tools that some props use. It yields a promise for each that has to be fetched. */
export function* toolsFor(props: ToolProps, brought?: Toolbox): Generator<Promise<unknown>, NetworkTool[]> {
  const tools: NetworkTool[] = [];
  for (const [name, [isUsed, load]] of Object.entries(LOADERS)) {
    if (!isUsed(props)) continue;
    if (!(AT_HAND[name] ??= brought?.[name])) yield load().then(({ tool }) => (AT_HAND[name] = tool));
    tools.push(AT_HAND[name]!);
  }
  return tools;
}
