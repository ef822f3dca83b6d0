import { useInView } from 'framer-motion';
import { cloneElement, useEffect, useRef, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Code } from '../ui/code';
import { Segmented } from '../ui/controls';
import { exampleCode } from './example-code';
import type { Example } from './examples';

/** Milliseconds that a view stays while the card plays by itself. */
const STAY = 5000;
const TRIPLES = { selection: 'onSelectionChange', domain: 'onDomainChange', queries: 'onQueriesChange' };

interface ExampleCardProps {
  example: Example;
  isPlaying: boolean;
  /** 0..1: how far into its first view the card starts, so that the cards do not all move at once. */
  phase: number;
}

/** A chart, its views and its code. It goes through the views until the reader takes over. */
export function ExampleCard({ example, isPlaying, phase }: ExampleCardProps): ReactElement {
  const { component, title, lead, credit, views } = example;
  const names = Object.keys(views);
  const [step, setStep] = useState(0);
  const [isTaken, setTaken] = useState(false);
  const [hasCode, setHasCode] = useState(false);
  const [own, setOwn] = useState<{ view?: string; props?: object }>({});
  const root = useRef<HTMLDivElement>(null);
  const isRace = component === 'AnimatedBarRace';
  const isTouring = useInView(root, { amount: 0.5 }) && isPlaying && !isTaken && !isRace;
  useEffect(() => {
    if (!isTouring) return;
    const timer = setTimeout(() => setStep(step + 1), step ? STAY : STAY * (1 - phase));
    return () => clearTimeout(timer);
  }, [isTouring, step, phase]);

  const name = names[step % names.length];
  const chart = views[name];
  // A view may set state that the reader can change too.
  const handlers = Object.entries(TRIPLES)
    .filter(([prop]) => prop in chart.props)
    .map(([prop, handler]) => [handler, (value: unknown) => setOwn({ view: name, props: { [prop]: value } })]);
  const take = (): void => setTaken(true);
  return (
    <div className="example" ref={root} onPointerDownCapture={take} onFocusCapture={take}>
      <Card title={title} lead={lead} credit={credit}>
        <div className="picture">
          {cloneElement(chart, {
            'aria-label': `${title}: ${name}`,
            ...Object.fromEntries(handlers),
            ...(own.view === name && own.props),
            ...(isRace && !isTaken && { playing: isPlaying }),
          })}
        </div>
        <div className="controls">
          <Segmented
            label={`${title}: view`}
            options={Object.fromEntries(names.map((each) => [each, each]))}
            value={name}
            onChange={(each) => {
              setOwn({});
              setStep(names.indexOf(each));
            }}
          />
          <button type="button" className="button" aria-expanded={hasCode} onClick={() => setHasCode(!hasCode)}>
            Code
          </button>
        </div>
        {hasCode && (
          <div className="source">
            <Code
              label={`${title}: JSX`}
              code={exampleCode(component, chart.props, 2)}
              whole={() => exampleCode(component, chart.props)}
            />
          </div>
        )}
      </Card>
    </div>
  );
}
