export interface Dot {
  x: number;
  y: number;
  group: number;
}

/** Lists the neighbours of each dot, by position. */
export type Linker = (dots: readonly Dot[]) => number[][];

export const distance = (a: Dot, b: Dot): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Links each dot to the `count` nearest, through a kd-tree that is kept as one list with each median in the middle. */
export function nearest(count: number): Linker {
  return (dots) => {
    const build = (indices: number[], axis: 'x' | 'y'): number[] => {
      if (indices.length < 2) return indices;
      const middle = indices.sort((a, b) => dots[a][axis] - dots[b][axis]).length >> 1;
      const next = axis === 'x' ? 'y' : 'x';
      return build(indices.slice(0, middle), next).concat(indices[middle], build(indices.slice(middle + 1), next));
    };
    const tree = build([...dots.keys()], 'x');
    return dots.map((dot, self) => {
      const found: { index: number; gap: number }[] = [];
      const reach = (): number => found[count - 1]?.gap ?? Infinity;
      const search = (start: number, end: number, axis: 'x' | 'y'): void => {
        if (start >= end) return;
        const middle = (start + end) >> 1;
        const index = tree[middle];
        const [gap, offset, next] = [
          distance(dot, dots[index]),
          dot[axis] - dots[index][axis],
          axis === 'x' ? 'y' : 'x',
        ] as const;
        if (index !== self && gap < reach()) {
          found[Math.min(found.length, count - 1)] = { index, gap };
          found.sort((a, b) => a.gap - b.gap);
        }
        if (offset < 0) search(start, middle, next);
        if (offset >= 0 || -offset < reach()) search(middle + 1, end, next);
        if (offset >= 0 && offset < reach()) search(start, middle, next);
      };
      search(0, tree.length, 'x');
      return found.map(({ index }) => index);
    });
  };
}
