import { storyboard, type Storyboard } from 'aquanim';
import { checkStoryboard, type CompiledStoryboard, type StoryboardGrouping } from 'aquanim/core';
import { useMotionValue } from 'framer-motion';
import { useState } from 'react';
import { EXAMPLES, type Example } from './examples';
import { MarkButtons, Offers, type Picks } from './picker';
import { Scrubber } from './scrubber';
import { Timeline } from './timeline';
import './playground.css';

const LONGEST_LINE = 48;
const WHOLE: Storyboard = { version: 1, units: [] };

/** JSON with each part that fits on one line. */
function write(value: unknown, indent = ''): string {
  const flat = JSON.stringify(value, null, 1).replace(/\n */g, ' ').replace(/\[ /g, '[').replace(/ \]/g, ']');
  if (typeof value !== 'object' || indent.length + flat.length <= LONGEST_LINE) return flat;
  const isList = Array.isArray(value);
  const lines = Object.entries(value!).map(
    ([key, part]) => `${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}${write(part, `${indent}  `)}`,
  );
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** Puts a grouping in the unit that moves the data, or in a new one. */
function regrouped(json: Storyboard, fields: StoryboardGrouping[]): Storyboard {
  const groupBy = fields.map((grouping, i): StoryboardGrouping => {
    const isInner = i > 0 && i === fields.length - 1;
    return isInner ? { ...grouping, delay: 100 } : { ...grouping, start: 'after previous' };
  });
  const index = json.units.findIndex(({ select }) => select === 'data');
  const units =
    index < 0
      ? [...json.units, { select: 'data', start: 'after previous', groupBy } as const]
      : json.units.map((unit, i) => (i === index ? { ...unit, groupBy } : unit));
  return { ...json, units };
}

function Editor({ example }: { example: Example }) {
  const [text, setText] = useState(() => write(example.storyboard));
  // While the text is half typed, the chart keeps the last storyboard that was well formed.
  const [json, setJson] = useState(example.storyboard);
  const [fault, setFault] = useState('');
  const [compiled, setCompiled] = useState<CompiledStoryboard>();
  const [picks, setPicks] = useState<Picks>();
  const progress = useMotionValue(0.6);

  const edit = (next: string) => {
    setText(next);
    try {
      setJson(checkStoryboard(JSON.parse(next)));
      setFault('');
    } catch (error) {
      setFault((error as Error).message);
    }
  };
  const choose = (groupBy: StoryboardGrouping[]) => {
    edit(write(regrouped(json, groupBy)));
    setPicks(undefined);
  };
  const entrance = storyboard(picks ? WHOLE : json, { onCompile: setCompiled });
  const marks = compiled?.marks.filter(({ role }) => role === 'data') ?? [];
  return (
    <div className="panes">
      <div>
        <div style={{ position: 'relative' }}>
          {example.chart({ entrance, progress, height: 320, onError: () => setCompiled(undefined) })}
          {picks && <MarkButtons marks={marks} picks={picks} onPicksChange={setPicks} />}
        </div>
        {picks ? (
          <Offers marks={marks} picks={picks} onPicksChange={setPicks} onChoose={choose} />
        ) : (
          <>
            <Scrubber progress={progress} duration={compiled?.duration ?? 0} />
            {compiled && <Timeline compiled={compiled} progress={progress} />}
          </>
        )}
      </div>
      <div>
        <button onClick={() => setPicks(picks ? undefined : [[]])}>
          {picks ? 'Stop picking' : 'Pick the first marks'}
        </button>
        <textarea
          aria-label="Storyboard JSON"
          aria-invalid={fault !== ''}
          spellCheck={false}
          wrap="off"
          value={text}
          onChange={(event) => edit(event.target.value)}
        />
        <p role="status">{fault}</p>
      </div>
    </div>
  );
}

export function Playground() {
  const [name, setName] = useState(Object.keys(EXAMPLES)[0]);
  return (
    <div className="playground">
      <div className="row" role="group" aria-label="Chart">
        {Object.keys(EXAMPLES).map((each) => (
          <button key={each} aria-pressed={each === name} onClick={() => setName(each)}>
            {each}
          </button>
        ))}
      </div>
      <Editor key={name} example={EXAMPLES[name]} />
    </div>
  );
}
