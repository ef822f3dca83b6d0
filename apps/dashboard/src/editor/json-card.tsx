import type { Storyboard } from 'aquanim/core';
import { useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { readStoryboard, writeStoryboard } from './model/json';

interface JsonCardProps {
  value: Storyboard;
  fileName: string;
  onChange(json: Storyboard, tag: string): void;
  onOpen(file: File): void;
}

/** The storyboard as text, to read, write, open and save. */
export function JsonCard({ value, fileName, onChange, onOpen }: JsonCardProps): ReactElement {
  const written = useMemo(() => `${writeStoryboard(value)}\n`, [value]);
  // What is typed stays as typed, until the storyboard changes in some other way.
  const [typed, setTyped] = useState<{ text: string; over: string; fault?: string }>();
  const { text, fault } = typed?.over === written ? typed : { text: written, fault: undefined };
  function type(text: string): void {
    try {
      const json = readStoryboard(text);
      setTyped({ text, over: `${writeStoryboard(json)}\n` });
      onChange(json, 'json');
    } catch (error) {
      setTyped({ text, over: written, fault: (error as Error).message });
    }
  }
  return (
    <Card title="As JSON">
      <div className="corner actions">
        <label className="button">
          Open
          <input
            type="file"
            accept=".json,application/json"
            aria-label="Open a storyboard"
            onChange={({ target }) => {
              if (target.files?.[0]) onOpen(target.files[0]);
              target.value = '';
            }}
          />
        </label>
        <a
          className="button"
          href={`data:application/json,${encodeURIComponent(written)}`}
          download={`${fileName.replace(/\.\w+$/, '')}.storyboard.json`}
        >
          Save JSON
        </a>
      </div>
      <textarea
        className="code"
        aria-label="Storyboard JSON"
        aria-invalid={Boolean(fault)}
        spellCheck={false}
        wrap="off"
        value={text}
        onChange={({ target }) => type(target.value)}
      />
      <p className="fault" role="status">
        {fault}
      </p>
    </Card>
  );
}
