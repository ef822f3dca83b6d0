import { useId, type ReactElement } from 'react';

interface ControlProps<T> {
  label: string;
  value: T;
  onChange(value: NoInfer<T>): void;
}

interface ChoiceProps<T extends string> extends ControlProps<T> {
  /** The words for each value. */
  options: Readonly<Record<T, string>>;
}

/** A few choices, all in sight. */
export function Segmented<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): ReactElement {
  const name = useId();
  return (
    <div className="control" role="radiogroup" aria-label={label}>
      <span aria-hidden>{label}</span>
      <div className="segmented">
        {(Object.keys(options) as T[]).map((option) => (
          <label key={option}>
            <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
            {options[option]}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Select<T extends string>({ label, value, options, onChange }: ChoiceProps<T>): ReactElement {
  return (
    <label className="control">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.target.value as T)}>
        {(Object.keys(options) as T[]).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Slider({
  label,
  value,
  onChange,
  ...range
}: ControlProps<number> & { min: number; max: number; step?: number }): ReactElement {
  return (
    <label className="control">
      <span>
        {label} <b aria-hidden>{value}</b>
      </span>
      <input type="range" {...range} value={value} onChange={(event) => onChange(event.target.valueAsNumber)} />
    </label>
  );
}

export function Toggle({
  label,
  value,
  onChange,
  disabled,
}: ControlProps<boolean> & { disabled?: boolean }): ReactElement {
  return (
    <button type="button" className="button" aria-pressed={value} disabled={disabled} onClick={() => onChange(!value)}>
      {label}
    </button>
  );
}
