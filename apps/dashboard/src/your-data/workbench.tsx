import type { Storyboard } from 'aquanim';
import type { GuessValue, Table } from 'aquanim/data';
import { lazy, Suspense, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { guessKind, KINDS } from './charts/kinds';
import { plainly, type ChartKind, type Choices } from './charts/plan';
import { CodeCard } from './code-card';
import { DownloadCard } from './download-card';
import { jsxOf } from './jsx';
import { BLANK_DRAFT, type Draft } from './kept/draft';
import { useDraft } from './kept/use-draft';
import { PickerControl } from './pickers';
import { Notices } from './reading-card';
import { SAMPLES } from './samples';
import { Steps } from './steps';
import type { Request } from './use-table';

const LABELS = Object.fromEntries(Object.entries(KINDS).map(([kind, { label }]) => [kind, label])) as Record<
  ChartKind,
  string
>;
const NO_CHOICES: Choices = {};
const NO_STORYBOARD: Storyboard = { version: 1, units: [] };

const Editor = lazy(() => import('../editor/editor').then(({ Editor }) => ({ default: Editor })));

interface WorkbenchProps extends Request {
  table: Table;
  /** What the person's work is kept under. */
  draftName: string;
  isFileRefused: boolean;
  onForget(): void;
  children: ReactNode;
}

/** A short first line above the table is its title. */
const titleOf = ({ notes: [first = ''] }: Table): string => (first.length <= 70 && !/^#|[:,]/.test(first) ? first : '');

/** The chart of one file, and the ways to take it away. `children` go between them. */
export function Workbench({
  source,
  options,
  table,
  draftName,
  isFileRefused,
  onForget,
  children,
}: WorkbenchProps): ReactElement {
  const guessed = useMemo(() => source.kind ?? guessKind(table), [source, table]);
  const { draft, setDraft, unreadable, isRefused, forget } = useDraft(draftName);
  const [takes, setTakes] = useState(0);
  const { kind = guessed, title = titleOf(table), choices, storyboards } = draft;
  const revise = (changes: Partial<Draft>) => setDraft((last) => ({ ...last, ...changes }));
  const own = choices[kind] ?? NO_CHOICES;
  const plan = useMemo(() => KINDS[kind].plan(table, own), [kind, table, own]);

  function choose(option: string, value: GuessValue): void {
    // The columns that played parts in one layout play none in another.
    const next = { ...(option === 'layout' ? {} : own), [option]: value === '' ? undefined : value };
    revise({ choices: { ...choices, [kind]: next } });
  }

  const [[component, Chart]] = Object.entries(KINDS[kind].component);
  const props = { title: title || undefined, ...plan.props };
  const listeners = Object.entries(plan.reports ?? {}).map(([name, option]) => [
    name,
    (value: GuessValue) => choose(option, value),
  ]);
  const chart = plan.input && <Chart {...plan.input.props} {...props} {...Object.fromEntries(listeners)} />;
  const doubts = table.warnings.length;
  const notices = (plan.warnings ?? []).map(plainly);
  const isAnimating = Boolean(draft.isAnimating && chart);
  const steps = (
    <Steps
      fileName={source.name}
      isAnimating={isAnimating}
      canAnimate={Boolean(chart)}
      onChange={(isAnimating) => revise({ isAnimating, kind })}
      hasWork={draft !== BLANK_DRAFT || !SAMPLES.some((sample) => sample === source)}
      isRefused={isRefused || isFileRefused}
      unreadable={unreadable}
      onForget={() => {
        forget();
        onForget();
      }}
    />
  );

  if (isAnimating) {
    // The storyboard takes the place of the chart's opening transition. A race still runs after it.
    const opened = plan.props.from ? { ...props, from: undefined, duration: undefined } : props;
    return (
      <>
        {steps}
        <Suspense fallback={<div className="editor" aria-busy />}>
          <Editor
            chart={<Chart {...plan.input!.props} {...opened} />}
            fileName={source.name}
            value={storyboards[kind] ?? NO_STORYBOARD}
            onChange={(json) => revise({ storyboards: { ...storyboards, [kind]: json } })}
          >
            {(film, json) => (
              <>
                <div className="take">
                  <DownloadCard chart={film} fileName={source.name} />
                </div>
                <div className="jsx">
                  <CodeCard code={jsxOf(component, { ...plan, props: opened }, source.name, options, json)} />
                </div>
              </>
            )}
          </Editor>
        </Suspense>
      </>
    );
  }
  return (
    <>
      {steps}
      <div className="stage">
        <Card
          title="Chart"
          lead={
            doubts > 0 && (
              <button type="button" className="link" onClick={() => document.querySelector('.how')?.scrollIntoView()}>
                {doubts === 1 ? '1 note' : `${doubts} notes`} on how the file was read
              </button>
            )
          }
          credit={source.credit}
          controls={
            <>
              <Segmented label="Kind" options={LABELS} value={kind} onChange={(kind) => revise({ kind })} />
              <label className="control title">
                <span>Title</span>
                <input
                  type="text"
                  value={title}
                  placeholder="Add a title"
                  onChange={(event) => revise({ title: event.target.value })}
                />
              </label>
            </>
          }
        >
          {kind !== 'race' && chart && (
            <button type="button" className="button corner" onClick={() => setTakes(takes + 1)}>
              Replay
            </button>
          )}
          <div className="controls">
            {plan.pickers.map((picker) => (
              <PickerControl key={picker.option} picker={picker} onChange={(value) => choose(picker.option, value)} />
            ))}
          </div>
          <Notices notices={notices} />
          <div className="picture" key={`${kind} ${takes}`}>
            {chart ?? (
              <p className="problem" role="alert">
                {plan.problem}
              </p>
            )}
          </div>
        </Card>
      </div>
      <div className="take">
        <DownloadCard chart={chart} fileName={source.name} />
      </div>
      {children}
      {chart && (
        <div className="jsx">
          <CodeCard code={jsxOf(component, { ...plan, props }, source.name, options)} />
        </div>
      )}
    </>
  );
}
