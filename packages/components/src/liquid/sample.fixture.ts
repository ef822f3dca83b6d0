import { LiquidChart } from 'aquanim';
import { reshape } from 'aquanim/core';

const transition = reshape({ x: 0, y: 0, width: 6, height: 1.5 }, { x: 0, y: 0, width: 2.25, height: 4 });

/** It has no data props for the shared tests to change, and test/engine runs on it instead. */
export const sample = {
  name: 'reshape',
  Component: LiquidChart,
  tile: {
    place: 0,
    page: 'hooks-usereshape',
    lead: 'One side moves, and the other keeps the area.',
    props: (_, isPaused) => ({ transition, alternate: !isPaused }),
  },
};
