import { storyboard, type ChartProps } from 'aquanim';
import type { CompiledStoryboard, Storyboard } from 'aquanim/core';
import { useMemo, useState, type ReactElement } from 'react';
import { isSceneOf, sceneOf, type Scene } from './model/scene';
import { fitOf, type Fit } from './model/tracks';

export type Chart = ReactElement<ChartProps<never, never> & { controls?: boolean }>;

export interface Staging {
  /** Undefined until the chart has been drawn, and if it has nothing to draw. */
  scene?: Scene;
  fit?: Fit;
  /** How long the chart moves after its entrance, as a race does. */
  after: number;
  /** The entrance for the chart on the page, which is how its marks become known. */
  entranceOf(json: Storyboard | undefined): ChartProps<never, never>['entrance'];
}

export function useScene(chart: Chart, value: Storyboard): Staging {
  const [scene, setScene] = useState<Scene>();
  const [after, setAfter] = useState(0);
  const fit = useMemo(() => scene && fitOf(scene, value), [scene, value]);
  function onCompile({ marks, duration }: CompiledStoryboard, total: number): void {
    setScene((last) => (last && isSceneOf(last, marks) ? last : sceneOf(marks, chart.props)));
    setAfter(Math.round(total - duration));
  }
  return {
    scene,
    fit,
    after,
    // A resize may take marks away before the fit has heard of it, and that must not stop the chart.
    entranceOf: (json) =>
      storyboard({ version: 1, units: json?.units.map((unit) => ({ ...unit, optional: true })) ?? [] }, { onCompile }),
  };
}
