import type { GuessValue } from 'aquanim/data';
import type { ReactElement } from 'react';
import { Select, Slider } from '../ui/controls';
import type { Picker } from './charts/plan';

interface ValueSelectProps {
  label: string;
  value: GuessValue;
  choices: readonly GuessValue[];
  words?: Record<string, string>;
  onChange(value: GuessValue): void;
}

function wordFor(value: GuessValue, words: Record<string, string> = {}): string {
  if (Object.hasOwn(words, `${value}`)) return words[`${value}`];
  if (!Array.isArray(value)) return value === null ? 'None' : value === '' ? 'Choose…' : `${value}`;
  return value.length === 0
    ? 'Nothing'
    : value
        .slice(0, 3)
        .map((name) => `“${name}”`)
        .join(', ') + (value.length > 3 ? ` and ${value.length - 3} more` : '');
}

/** A select whose values need not be text. */
export function ValueSelect({ label, value, choices, words, onChange }: ValueSelectProps): ReactElement {
  // In a list, so that no key is an integer, which an object would move to the front.
  const keyOf = (choice: GuessValue): string => JSON.stringify([choice]);
  const options = Object.fromEntries(choices.map((choice) => [keyOf(choice), wordFor(choice, words)]));
  return (
    <Select label={label} value={keyOf(value)} options={options} onChange={(key) => onChange(JSON.parse(key)[0])} />
  );
}

export function PickerControl({
  picker,
  onChange,
}: {
  picker: Picker;
  onChange(value: GuessValue): void;
}): ReactElement {
  const { label } = picker;
  if (picker.kind === 'range')
    return <Slider label={label} value={picker.value} min={picker.min} max={picker.max} onChange={onChange} />;
  if (picker.kind === 'one') {
    return (
      <ValueSelect
        label={label}
        value={picker.value}
        choices={picker.choices}
        words={picker.words}
        onChange={onChange}
      />
    );
  }
  const { value, choices } = picker;
  const toggle = (column: string) => onChange(choices.filter((each) => value.includes(each) !== (each === column)));
  return (
    <div className="control many" role="group" aria-label={label}>
      <span aria-hidden>{label}</span>
      <div>
        {choices.map((column) => (
          <label key={column}>
            <input
              type="checkbox"
              checked={value.includes(column)}
              disabled={value.length === 1 && value[0] === column}
              onChange={() => toggle(column)}
            />
            {column}
          </label>
        ))}
      </div>
    </div>
  );
}
