import type { Rect } from '@aquanim/core/liquid';
import { touches, type MorphFrame } from '@aquanim/core/morph';
import type { Direction, Drawing } from '@aquanim/engine/drawing';
import type { LegendEntry } from '@aquanim/engine/marks';
import type { MorphLayout } from './layout';
import type { MorphDatum, Rows } from './rows';
import { eachPolygon } from './targets';

const MOVES: Record<string, Direction> = { ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'up', ArrowDown: 'down' };

interface Selecting<Row> extends Pick<Drawing<MorphFrame, MorphLayout, MorphDatum<Row>>, 'drag' | 'press' | 'key'> {
  /** What makes a class's entry in the legend select it. */
  entryOf(name: string): Pick<LegendEntry, 'onPress' | 'pressed' | 'isOff'>;
}

/** Selection by brush, click, legend and keyboard. It holds rows, not a region, so it follows them through a morph. */
export function selecting<Row>(
  rows: Rows<Row>,
  setSelection: (selection: readonly number[] | null) => void,
  showBrush: (brush: Rect | undefined) => void,
): Selecting<Row> {
  const { table, selected = new Set<number>() } = rows;
  const select = (indices: number[]) =>
    setSelection(indices.length > 0 ? [...new Set(indices)].sort((a, b) => a - b) : null);
  const toggle = (indices: number[]) => {
    const members = new Set(indices);
    const isOn = indices.every((index) => selected.has(index));
    select(isOn ? [...selected].filter((index) => !members.has(index)) : [...selected, ...indices]);
  };
  return {
    drag(placed, start, now, isDone) {
      const [width, height] = [Math.abs(now.x - start.x), Math.abs(now.y - start.y)];
      const brush = { x: Math.min(start.x, now.x), y: Math.min(start.y, now.y), width, height };
      const indices: number[] = [];
      eachPolygon(
        placed,
        rows,
        (key, points) => touches(points, brush) && indices.push(table.indices[rows.positionOf(key)!]),
      );
      showBrush(isDone ? undefined : brush);
      select(indices);
    },
    press: (datum) => (datum ? toggle([datum.index]) : select([])),
    key({ key, shiftKey }, datum, move) {
      if (key === 'Escape' && selected.size > 0) select([]);
      else if (shiftKey && MOVES[key])
        select([...selected, ...[datum, move(MOVES[key])].flatMap((each) => each?.index ?? [])]);
      else return false;
      return true;
    },
    entryOf(name) {
      const group = table.classes.indexOf(name);
      const members = () => [...table.indices.filter((_, position) => table.groups[position] === group)];
      const states = selected.size > 0 ? members().map((index) => selected.has(index)) : [];
      return {
        onPress: () => toggle(members()),
        pressed: states.length > 0 && states.every(Boolean),
        isOff: selected.size > 0 && !states.some(Boolean),
      };
    },
  };
}
