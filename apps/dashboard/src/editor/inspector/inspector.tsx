import type { Storyboard, StoryboardUnit } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Segmented, Select } from '../../ui/controls';
import { IconButton } from '../icon';
import { patched, replaced, withUnit, withUnits } from '../model/edits';
import type { Scene } from '../model/scene';
import type { Track } from '../model/tracks';
import { counted, STARTS, trackText } from '../model/words';
import { Effects } from './effects';
import { Check, Entry, Time } from './inputs';
import { Order } from './order';
import type { PartProps } from './part-props';

const PARTS = { effect: 'Effect', order: 'Order', track: 'Track' };

function Settings({ unit, units, onChange }: PartProps & { units: readonly StoryboardUnit[] }): ReactElement {
  const { name = '', start = 'with previous', offset = 0, align, optional } = unit;
  const set = (changes: Partial<StoryboardUnit>, tag?: string) => onChange(patched(unit, changes), tag);
  const earlier = units.slice(0, units.indexOf(unit)).flatMap((other) => other.name ?? []);
  const isLeading = units.some((other) => other.align?.unit === name);
  const isFit = (text: string) => (text ? !units.some((other) => other !== unit && other.name === text) : !isLeading);
  return (
    <div className="pairs">
      <Entry
        label="Name"
        type="text"
        value={name}
        placeholder={trackText(unit)}
        onChange={(text) => isFit(text) && set({ name: text || undefined }, 'name')}
      />
      <Select label="Track starts" options={STARTS} value={start} onChange={(start) => set({ start })} />
      <Time label="Delay" value={offset} onChange={(ms) => set({ offset: ms || undefined }, 'offset')} />
      {start !== 'absolute' && (
        <Select<string>
          label="Previous is"
          options={{ '': 'The track above', ...Object.fromEntries(earlier.map((each) => [each, each])) }}
          value={align?.unit ?? ''}
          onChange={(target) => set({ align: target ? { ...align, unit: target } : undefined })}
        />
      )}
      {align && (
        <Check
          label="Follow it group by group"
          value={align.by === 'group'}
          onChange={(isOn) => set({ align: patched(align, { by: isOn ? 'group' : undefined }) })}
        />
      )}
      <Check
        label="The chart may lack these marks"
        value={optional}
        onChange={(isOn) => set({ optional: isOn || undefined })}
      />
      <p className="hint">Name a track, and later ones can count from it.</p>
    </div>
  );
}

interface InspectorProps {
  scene: Scene;
  value: Storyboard;
  track: Track;
  index: number;
  onChange(json: Storyboard, tag?: string): void;
}

/** All that can be set on one track. */
export function Inspector({ scene, value, track, index, onChange }: InspectorProps): ReactElement {
  const [part, setPart] = useState<keyof typeof PARTS>('effect');
  const { unit, marks, keyframes } = track;
  const props: PartProps = {
    scene,
    unit,
    marks: marks.length > 0 ? marks : scene.data,
    onChange: (next, tag) => onChange(withUnit(value, index, next), tag && `${index} ${tag}`),
  };
  return (
    <>
      <header className="inspected">
        <div>
          <h3>{trackText(unit)}</h3>
          <p>{counted(keyframes.length, 'keyframe')}</p>
        </div>
        <Segmented label="Settings" options={PARTS} value={part} onChange={setPart} />
        <IconButton
          name="remove"
          label="Remove the track"
          onClick={() => onChange(withUnits(value, replaced(value.units, index)))}
        />
      </header>
      {part === 'effect' && <Effects key={index} {...props} />}
      {part === 'order' && <Order {...props} />}
      {part === 'track' && <Settings {...props} units={value.units} />}
    </>
  );
}
