import { zoom } from '../liquid/zoom';
import { chain } from '../transition/chain';
import { stage, type Transition } from '../transition/transition';
import { greatest, HEADROOM } from './state';
import { areaIn, between, mapDepths, surfaceOf, type Layer, type Tank } from './tank';
import { spanOf } from './units';

const STAGE_MS = 450;

function flatten(tank: Tank, levelled: number, isFlat: (layer: Layer) => boolean): Tank {
  const flat = mapDepths(tank, (layer) => {
    const depth = areaIn(tank, layer) / spanOf(tank.cuts);
    return isFlat(layer) ? layer.depths.map(() => depth) : layer.depths;
  });
  return { ...flat, levelled };
}

/** A tank at rest as one stacked bar, in which each layer's height is its share. */
export function levelledTank(tank: Tank): Tank {
  const width = spanOf(tank.cuts);
  return { ...flatten(tank, 1, () => true), view: { x: tank.cuts[0], y: 0, width, height: HEADROOM / width } };
}

/** The proportion tip (Aquanims, figure 6): selections drain to the bottom of all bins, and the rest levels out. */
export function showShare(tank: Tank): Transition<Tank> {
  const drained = flatten(tank, 0.5, ({ part }) => part.selection !== undefined);
  const levelled = levelledTank(tank);
  const top = greatest(surfaceOf(drained));
  // A share is of all the liquid, so the view opens beyond any domain.
  const reach = tank.view.y + tank.view.height;
  const view = { ...levelled.view, height: top > reach ? HEADROOM * top : reach };
  return chain([
    zoom(tank, view, 200),
    stage('drain', 'shape', STAGE_MS, between({ ...tank, view }, drained)),
    stage('level', 'shape', STAGE_MS, between({ ...drained, view }, levelled)),
    zoom({ ...levelled, view }, levelled.view),
  ]);
}
