import type { StoryboardUnit } from 'aquanim/core';
import type { ReactElement } from 'react';
import { DEFAULT_MS, effectsOf, leastOf, mostOf, scaled, withEffect, withGrouping } from '../model/edits';
import { sampled } from '../model/fields';
import type { Scene } from '../model/scene';
import type { Group, Span, Track } from '../model/tracks';
import { capital, fieldText } from '../model/words';
import { spanStyle, TimeBar } from './time-bar';

interface InnerLanesProps {
  scene: Scene;
  track: Track;
  groups: Group[];
  scale: number;
  onChange(unit: StoryboardUnit, tag?: string): void;
}

const MOST_TICKS = 100;

/** The first run of two or more groups at a level. */
function siblingsAt(groups: Group[], level: number): Group[] | undefined {
  if (level === 0) return groups.length > 1 ? groups : undefined;
  for (const group of groups) {
    const found = siblingsAt(group.groups, level - 1);
    if (found) return found;
  }
}

/** A lane for each level of groups, whose bar is the second group, and one for each effect, at its longest. */
export function InnerLanes({ scene, track, groups, scale, onChange }: InnerLanesProps): ReactElement {
  const { unit } = track;
  const origin = track.keyframes[0].start;
  let last: Span | undefined;
  return (
    <>
      {unit.groupBy?.map(({ field, start = 'with previous', delay = 0 }, level) => {
        const siblings = siblingsAt(groups, level);
        const label = `each ${fieldText(scene, field)}`;
        return (
          siblings && (
            <div className="row inner groups" key={level}>
              <span>{capital(label)}</span>
              <TimeBar
                label={label}
                scale={scale}
                span={siblings[1]}
                previous={siblings[0]}
                origin={siblings[0].start}
                placing={{ start, gap: delay }}
                onPlace={({ start, gap }, tag) =>
                  onChange(withGrouping(unit, level, { start, delay: gap || undefined }), tag)
                }
              >
                {sampled(siblings, MOST_TICKS).map((group, i) => (
                  <i key={i} className="sibling" style={spanStyle(group, scale)} />
                ))}
              </TimeBar>
            </div>
          )
        );
      })}
      {effectsOf(unit).map(({ type, start = 'with previous', offset = 0, duration = DEFAULT_MS }, i) => {
        const previous = last;
        const from =
          !previous || start === 'absolute' ? origin : start === 'after previous' ? previous.end : previous.start;
        const at = Math.max(from + leastOf(offset), origin);
        const most = mostOf(duration, track.marks);
        last = { start: at, end: at + most };
        const isGapBound = typeof offset === 'object';
        const resized = (length: number) =>
          typeof duration === 'number' || most === 0 ? length : scaled(duration, length / most);
        return (
          <div className="row inner effect" key={i}>
            <span>
              {capital(type)}
              {typeof duration === 'object' && `, by ${fieldText(scene, duration.field)}`}
            </span>
            <TimeBar
              label={type}
              scale={scale}
              span={last}
              previous={previous}
              origin={origin}
              placing={{ start, gap: leastOf(offset) }}
              isGapBound={isGapBound}
              onPlace={({ start, gap }, tag) =>
                onChange(withEffect(unit, i, { start, offset: isGapBound ? offset : gap || undefined }), tag)
              }
              onResize={(length, tag) => onChange(withEffect(unit, i, { duration: resized(length) }), tag)}
            />
          </div>
        );
      })}
    </>
  );
}
