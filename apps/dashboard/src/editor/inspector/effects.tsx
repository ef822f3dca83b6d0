import type { StoryboardEffect, StoryboardSide } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Segmented, Select } from '../../ui/controls';
import { DEFAULT_MS, effectsOf, replaced, withEffect } from '../model/edits';
import { capital, STARTS } from '../model/words';
import { BoundTime, Check } from './inputs';
import type { PartProps } from './part-props';
import { EasingPreview, EffectPreview, Tiles } from './previews';

const TYPES = {
  fill: 'Fill',
  grow: 'Grow',
  wipe: 'Wipe',
  fade: 'Fade',
  circle: 'Circle',
  wheel: 'Wheel',
  drain: 'Drain',
};
const EASINGS = { linear: 'Linear', 'ease-in': 'In', 'ease-out': 'Out', 'ease-in-out': 'In, out', bounce: 'Bounce' };
const SIDES = { '': 'Its base', left: 'Left', right: 'Right', top: 'Top', bottom: 'Bottom' };
const SCOPES = { mark: 'Mark', group: 'Keyframe' };

export function Effects({ scene, unit, marks, onChange }: PartProps): ReactElement {
  const effects = effectsOf(unit);
  const [chosen, choose] = useState(0);
  const index = Math.min(chosen, effects.length - 1);
  const {
    type,
    easing = 'linear',
    duration = DEFAULT_MS,
    offset = 0,
    start = 'with previous',
    from,
    out,
    scope,
  } = effects[index];
  const set = (changes: Partial<StoryboardEffect>, tag?: string) => onChange(withEffect(unit, index, changes), tag);
  const isLiquid = type === 'fill' || type === 'drain';
  function add(): void {
    onChange({ ...unit, effects: [...effects, { type: type === 'fade' ? 'grow' : 'fade' }] });
    choose(effects.length);
  }
  return (
    <>
      {effects.length > 1 && (
        <Segmented<string>
          label="Which effect"
          options={Object.fromEntries(effects.map((effect, i) => [i, `${i + 1}. ${capital(effect.type)}`]))}
          value={`${index}`}
          onChange={(place) => choose(+place)}
        />
      )}
      <Tiles label="Effect" options={TYPES} value={type} onChange={(type) => set({ type })}>
        {(option, time) => <EffectPreview type={option} time={time} />}
      </Tiles>
      <Tiles label="Easing" options={EASINGS} value={easing} onChange={(easing) => set({ easing })}>
        {(option, time) => <EasingPreview easing={option} time={time} />}
      </Tiles>
      <div className="pairs">
        <BoundTime
          label="Duration"
          scene={scene}
          marks={marks}
          value={duration}
          min={0}
          onChange={(duration) => set({ duration }, 'duration')}
        />
        {(isLiquid || type === 'grow' || type === 'wipe') && (
          <Select<StoryboardSide | ''>
            label="From"
            options={SIDES}
            value={from ?? ''}
            onChange={(side) => set({ from: side || undefined })}
          />
        )}
        {type !== 'fade' && (
          <Select
            label="A sweep for each"
            options={SCOPES}
            value={scope ?? (isLiquid ? 'group' : 'mark')}
            onChange={(scope) => set({ scope })}
          />
        )}
      </div>
      <details open={index > 0 || undefined}>
        <summary>More</summary>
        <div className="pairs">
          <BoundTime
            label="Wait"
            scene={scene}
            marks={marks}
            value={offset}
            onChange={(time) => set({ offset: time || undefined }, 'wait')}
          />
          {index > 0 && (
            <Select label="Effect starts" options={STARTS} value={start} onChange={(start) => set({ start })} />
          )}
          {type !== 'drain' && (
            <Check label="Take the marks away" value={out} onChange={(isOut) => set({ out: isOut || undefined })} />
          )}
        </div>
        <div className="actions">
          <button type="button" className="button" onClick={add}>
            Add an effect
          </button>
          {effects.length > 1 && (
            <button
              type="button"
              className="button"
              onClick={() => onChange({ ...unit, effects: replaced(effects, index) })}
            >
              Remove this effect
            </button>
          )}
        </div>
      </details>
    </>
  );
}
