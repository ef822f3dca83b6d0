import type { Mark, TextMark } from '@aquanim/core/marks';
import type { Measure } from '@aquanim/engine/text';
import { extentOf, type Values } from './gauge';
import type { Pose, Poses } from './pose';
import { Track } from './track';

/** A mark for as long as it stays in sight at one depth. It becomes one layer. */
export interface Stint {
  mark: Mark;
  start: number;
  /** Undefined while it lasts. */
  end?: number;
  /** Its place in the stack, from the back. */
  depth: number;
  tracks: Map<string, Track>;
  /** Each time that a text's words or style change. */
  texts: { time: number; mark: TextMark }[];
  inside?: Stack;
}

/** What all the stacks of one file share. */
export interface Tools {
  measure: Measure;
  /** Is told of the numbers that go into the file. */
  count(numbers: number): void;
}

/** About as many bytes as a layer's fixed parts, and a text's key, in numbers. */
const WEIGHT = { layer: 30, text: 6 };
const TEXT_STYLE = ['size', 'weight', 'anchor', 'fill', 'halo'] as const;

/** A box that holds all of a pose's ink, as left, top, right and bottom. */
function reachOf({ mark, properties }: Pose, measure: Measure): Values {
  if (mark.type === 'group') return extentOf(properties.get('window')!.values);
  if (mark.type === 'text') {
    const width = measure(mark.text, mark.size, mark.weight);
    const [across, down] = [width + mark.size, (mark.angle ? width : 0) + mark.size];
    return [mark.x - across, mark.y - down, mark.x + across, mark.y + down];
  }
  const [left, top, right, bottom] =
    mark.type === 'shape' || mark.type === 'line'
      ? extentOf(mark.paths.flatMap(extentOf))
      : [mark.x, mark.y, mark.x + mark.width, mark.y + mark.height];
  const edge = (properties.get('strokeWidth')?.values[0] ?? 0) / 2;
  return [left - edge, top - edge, right + edge, bottom + edge];
}

/**
 * The layers of one composition, from the back to the front. Lottie cannot reorder layers, so a mark that has to
 * come in front of one that it overlaps, as an overtaking bar does, carries on in a new layer.
 */
export class Stack {
  readonly stints: Stint[] = [];
  #open = new Map<string, Stint>();

  constructor(private tools: Tools) {}

  add(time: number, poses: Poses): void {
    for (const [name, stint] of this.#open) {
      if (poses.has(name)) continue;
      stint.end = time;
      this.#open.delete(name);
    }
    const behind: { stint: Stint; pose: Pose; box?: Values }[] = [];
    let front: Stint | undefined;
    for (const [name, pose] of poses) {
      let stint = this.#open.get(name);
      if (stint) this.#record(stint, time, pose);
      const isBuried = (buried: Stint) => {
        const box = reachOf(pose, this.tools.measure);
        return behind.some((other) => {
          if (other.stint.depth < buried.depth || (pose.mark.type === 'text' && other.pose.mark.type === 'text')) {
            return false;
          }
          const [left, top, right, bottom] = (other.box ??= reachOf(other.pose, this.tools.measure));
          return left < box[2] && box[0] < right && top < box[3] && box[1] < bottom;
        });
      };
      if (!stint || (front && front.depth > stint.depth && isBuried(stint))) {
        if (stint) stint.end = time;
        stint = this.#begin(time, pose, front ? front.depth + 1 : 0);
        this.#open.set(name, stint);
      }
      behind.push({ stint, pose });
      if (!front || stint.depth > front.depth) front = stint;
    }
  }

  #begin(time: number, pose: Pose, depth: number): Stint {
    const inside = pose.inside && new Stack(this.tools);
    const stint: Stint = { mark: pose.mark, start: time, depth, tracks: new Map(), texts: [], inside };
    this.stints.splice(depth, 0, stint);
    for (let i = depth + 1; i < this.stints.length; i++) this.stints[i].depth = i;
    this.tools.count(WEIGHT.layer);
    this.#record(stint, time, pose);
    return stint;
  }

  #record({ start, tracks, texts, inside }: Stint, time: number, pose: Pose): void {
    const { mark, properties } = pose;
    const isFrame = Number.isInteger(time);
    for (const [name, track] of tracks) track.add(time, properties.get(name)?.values ?? [], pose.isBundle && !isFrame);
    for (const [name, { gauge, values }] of properties) {
      if (tracks.has(name)) continue;
      const track = new Track(gauge, this.tools.count);
      if (time > start) track.add(start, []);
      track.add(time, values);
      tracks.set(name, track);
    }
    inside?.add(time, pose.inside!);
    if (mark.type !== 'text') return;
    const last = texts.at(-1)?.mark;
    // A number that counts is rewritten once a frame, but a new anchor or halo must keep time with the text's place.
    const isNew = isFrame
      ? last?.text !== mark.text || TEXT_STYLE.some((part) => last[part] !== mark[part])
      : !last || last.anchor !== mark.anchor || !last.halo !== !mark.halo;
    if (!isNew) return;
    texts.push({ time, mark });
    this.tools.count(WEIGHT.text);
  }
}
