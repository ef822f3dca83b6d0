import { dwt1005 } from '#datasets/dwt-1005';
import { lesmis } from '#datasets/lesmis';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedNetwork, type AnimatedNetworkProps } from 'aquanim';

export default {
  title: 'Charts/AnimatedNetwork',
  component: AnimatedNetwork,
  argTypes: {
    layout: { control: 'select', options: ['auto', 'stress', 'balanced', 't-fdp', 'force', 'linlog', 'maxent', 'radial'] },
    bundling: { control: { type: 'range', min: 0, max: 1, step: 0.05 } },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    edges: { control: false },
    nodes: { control: false },
  },
} satisfies Meta<typeof AnimatedNetwork>;

type Edge = { source: string | number; target: string | number };
type Story = StoryObj<Partial<AnimatedNetworkProps<Edge>>>;

/** Point at a character to light their neighbours, click to select, and drag to pin. The arrow keys walk along edges. */
export const Characters: Story = {
  render: (args) => (
    <AnimatedNetwork<Edge> edges={lesmis} size="degree" title="Who meets whom in Les Misérables" height={480} {...args} />
  ),
};

/** The new layout starts from the old one and is turned to match it, so the nodes take a short way. */
export const NewLayout: Story = { ...Characters, args: { layout: 't-fdp', from: { layout: 'stress' } } };

/** Newcomers fade in where they belong, and the others make room. */
export const NewEdges: Story = { ...Characters, args: { from: { edges: lesmis.slice(0, 120) } } };

/** A larger layout is worked out in slices. Zoom in until the names appear. */
export const Mesh: Story = { ...Characters, args: { edges: dwt1005, size: undefined, title: 'A mesh of 1,005 nodes' } };

const tree = Array.from({ length: 30 }, (_, i) => ({ source: (i >> 1) + 1, target: i + 2 }));

/** Edges point downward, and go on doing so as a node is dragged. */
export const Hierarchy: Story = {
  ...Characters,
  args: {
    edges: tree,
    size: undefined,
    title: 'A binary tree',
    arrows: true,
    constraints: [{ type: 'direction', angle: -Math.PI / 2 }],
    from: { constraints: [] },
  },
};

/** Constraints combine: the leaves lie on a circle, and the two halves mirror each other. */
export const CircleAndSymmetry: Story = {
  ...Hierarchy,
  args: {
    ...Hierarchy.args,
    constraints: [
      { type: 'circle', nodes: Array.from({ length: 16 }, (_, i) => 16 + i) },
      {
        type: 'symmetry',
        pairs: [
          [1, 1],
          [2, 3],
          [4, 7],
          [5, 6],
        ],
      },
      { type: 'no-overlap' },
    ],
  },
};

/** Each ring is one more edge from the root. With a new root, the nodes swing round. */
export const Radial: Story = { ...Characters, args: { layout: 'radial', root: 'Marius', from: { root: 'Valjean' } } };

/** The lens follows the pointer and the keyboard's focus. */
export const Fisheye: Story = { ...Mesh, args: { ...Mesh.args, fisheye: true } };

/** The lens lies along the shortest path between two nodes. */
export const FisheyeOnAPath: Story = {
  ...Characters,
  args: { fisheye: { focus: { path: ['Napoleon', 'Gavroche'] } }, from: { fisheye: null } },
};

/** Point at an edge to follow it. Drag a box to straighten the edges inside it. */
export const Bundled: Story = { ...Characters, args: { bundling: 1, brush: 0, from: { bundling: 0 } } };
