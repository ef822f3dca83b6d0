import { lerp } from '../transition/transition';
import { blendSheets } from './blend';
import type { ConfusionFrame, ConfusionPose } from './frame';
import { layOut, windowOf } from './layout';
import { shadeOf, type Settings } from './settings';
import { sheetOf, type Sheet } from './sheet';
import { labelsOf } from './table';

/** A chart at rest between two stages. */
export interface Scene {
  sheet: Sheet;
  pose: ConfusionPose;
  framing: ConfusionFrame['framing'];
}

function sceneOf(settings: Settings, sheet = sheetOf(settings)): Scene {
  const { view, marginals } = settings;
  const mosaic = +(view === 'mosaic');
  return {
    sheet,
    pose: {
      heat: +(view === 'heatmap' && !settings.isRevealed),
      square: +(view !== 'heatmap'),
      pack: mosaic,
      reshape: mosaic,
      pile: mosaic,
      actual: +(marginals === 'actual'),
      predicted: +(marginals === 'predicted'),
    },
    framing: { view, labels: labelsOf(settings.table) },
  };
}

/** Makes scenes that share a sheet where they differ only in pose, so that nothing need be blended between them. */
export function sceneMaker(): (settings: Settings) => Scene {
  const made: [unknown[], Sheet][] = [];
  return (settings) => {
    const { table, view, given, normalize, errorsOnly } = settings;
    const inputs = [table, view === 'heatmap', given, normalize, errorsOnly, shadeOf(settings)];
    const scene = sceneOf(settings, made.find(([other]) => other.every((input, i) => input === inputs[i]))?.[1]);
    made.push([inputs, scene.sheet]);
    return scene;
  };
}

/** A scene's picture, filling its own window. */
export function frameOf({ sheet, pose, framing }: Scene, blend = 1): ConfusionFrame {
  const [panel, liquids] = layOut(sheet, pose);
  return { view: windowOf(panel), liquids, panels: [panel], framing, blend };
}

function blendPoses(from: ConfusionPose, to: ConfusionPose, t: number): ConfusionPose {
  const pose = { ...to };
  for (const step of Object.keys(to) as (keyof ConfusionPose)[]) pose[step] = lerp(from[step], to[step], t);
  return pose;
}

/** The frames between two scenes, each laid out afresh from blended amounts. */
export function blendScenes(from: Scene, to: Scene): (t: number) => ConfusionFrame {
  const sheetAt = blendSheets(from.sheet, to.sheet);
  return (t) =>
    frameOf({ sheet: sheetAt(t), pose: blendPoses(from.pose, to.pose, t), framing: (t < 0.5 ? from : to).framing }, t);
}
