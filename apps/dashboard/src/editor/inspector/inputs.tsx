import type { StoryboardScale } from 'aquanim/core';
import { useState, type ReactElement } from 'react';
import { Select } from '../../ui/controls';
import { boundTo, capOf, leastOf } from '../model/edits';
import { fieldsOf, type Marks } from '../model/fields';
import type { Scene } from '../model/scene';
import { fieldText } from '../model/words';

interface EntryProps {
  label: string;
  type: 'text' | 'number';
  value: string | number;
  placeholder?: string;
  min?: number;
  /** Takes the text, or returns false to leave the storyboard as it is. */
  onChange(text: string): boolean | void;
}

/** A field that may hold half-typed text while it has the focus. */
export function Entry({ label, value, onChange, ...input }: EntryProps): ReactElement {
  const [refused, setRefused] = useState<{ text: string; value: EntryProps['value'] }>();
  const text = refused?.value === value ? refused.text : undefined;
  return (
    <label className="control">
      <span>{label}</span>
      <input
        {...input}
        step={input.type === 'number' ? 'any' : undefined}
        value={text ?? value}
        aria-invalid={text !== undefined}
        onChange={({ target }) =>
          setRefused(onChange(target.value) === false ? { text: target.value, value } : undefined)
        }
        onBlur={() => setRefused(undefined)}
      />
    </label>
  );
}

/** An hour, which keeps every sum of times finite. */
const LONGEST_MS = 3_600_000;

export function Time({
  label,
  value,
  min = -LONGEST_MS,
  onChange,
}: {
  label: string;
  value: number;
  min?: number;
  onChange(ms: number): void;
}): ReactElement {
  return (
    <Entry
      label={`${label}, ms`}
      type="number"
      value={value}
      min={min}
      onChange={(text) => text !== '' && +text >= min && +text <= LONGEST_MS && onChange(+text)}
    />
  );
}

/** The words for each field, and for the one in use, which a storyboard from elsewhere may name. */
export function fieldOptions(scene: Scene, fields: readonly string[], current?: string): Record<string, string> {
  const all = [...new Set([...fields, ...(current ? [current] : [])])];
  const texts = all.map((field) => fieldText(scene, field));
  return Object.fromEntries(all.map((field, i) => [field, texts.indexOf(texts[i]) === i ? texts[i] : field]));
}

interface BoundTimeProps {
  label: string;
  scene: Scene;
  marks: Marks;
  value: number | StoryboardScale;
  min?: number;
  onChange(time: number | StoryboardScale): void;
}

/** A time that is the same for all marks, or in proportion to a field. */
export function BoundTime({ label, scene, marks, value, min, onChange }: BoundTimeProps): ReactElement {
  const scale = typeof value === 'object' ? value : undefined;
  const least = leastOf(value);
  return (
    <>
      {!scale && <Time label={label} value={least} min={min} onChange={onChange} />}
      {scale && (
        <Time
          label={`Least ${label.toLowerCase()}`}
          value={least}
          min={0}
          onChange={(ms) => onChange({ ...scale, min: ms, ...(scale.max! < ms && { max: ms }) })}
        />
      )}
      <Select<string>
        label={`${label} follows`}
        options={{ '': 'No field', ...fieldOptions(scene, fieldsOf(marks, 'number'), scale?.field) }}
        value={scale?.field ?? ''}
        onChange={(field) => onChange(boundTo(value, field, marks))}
      />
      {scale && (
        <Time
          label={`Most ${label.toLowerCase()}`}
          value={capOf(scale)}
          min={least}
          onChange={(max) => onChange({ ...scale, max })}
        />
      )}
    </>
  );
}

export function Check({
  label,
  value,
  onChange,
}: {
  label: string;
  value?: boolean;
  onChange(value: boolean): void;
}): ReactElement {
  return (
    <label className="check">
      <input type="checkbox" checked={Boolean(value)} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
