import { zoom } from '../liquid/zoom';
import { chain } from '../transition/chain';
import { stage, type Transition } from '../transition/transition';
import { greatest, HEADROOM } from './state';
import { areaIn, between, mapDepths, surfaceOf, type Layer, type Tank } from './tank';

const STAGE_MS = 450;

function flatten(tank: Tank, levelled: number, isFlat: (layer: Layer) => boolean): Tank {
  const flat = mapDepths(tank, (layer) => {
    const depth = areaIn(tank, layer) / tank.view.width;
    return isFlat(layer) ? layer.depths.map(() => depth) : layer.depths;
  });
  return { ...flat, levelled };
}

/** A tank at rest as one stacked bar, in which each layer's height is its share. */
export function levelledTank(tank: Tank): Tank {
  return { ...flatten(tank, 1, () => true), view: { ...tank.view, height: HEADROOM / tank.view.width } };
}

/** The proportion tip (Aquanims, figure 6): selections drain to the bottom of all bins, and the rest levels out. */
export function showShare(tank: Tank): Transition<Tank> {
  const drained = flatten(tank, 0.5, ({ part }) => part.selection !== undefined);
  const levelled = levelledTank(tank);
  const top = greatest(surfaceOf(drained));
  const view = top > tank.view.height ? { ...tank.view, height: HEADROOM * top } : tank.view;
  return chain([
    zoom(tank, view, 200),
    stage('drain', 'shape', STAGE_MS, between({ ...tank, view }, drained)),
    stage('level', 'shape', STAGE_MS, between({ ...drained, view }, levelled)),
    zoom({ ...levelled, view }, levelled.view),
  ]);
}
