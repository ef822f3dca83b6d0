import type { GuessValue, Table } from 'aquanim/data';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Card } from '../ui/card';
import { Segmented } from '../ui/controls';
import { guessKind, KINDS } from './charts/kinds';
import { plainly, type ChartKind, type Choices } from './charts/plan';
import { CodeCard } from './code-card';
import { DownloadCard } from './download-card';
import { jsxOf } from './jsx';
import { PickerControl } from './pickers';
import { Notices } from './reading-card';
import type { Request } from './use-table';

const LABELS = Object.fromEntries(Object.entries(KINDS).map(([kind, { label }]) => [kind, label])) as Record<
  ChartKind,
  string
>;
const NO_CHOICES: Choices = {};

/** A short first line above the table is its title. */
const titleOf = ({ notes: [first = ''] }: Table): string => (first.length <= 70 && !/^#|[:,]/.test(first) ? first : '');

/** The chart of one file, and the ways to take it away. `children` go between them. */
export function Workbench({
  source,
  options,
  table,
  children,
}: Request & { table: Table; children: ReactNode }): ReactElement {
  const guessed = useMemo(() => source.kind ?? guessKind(table), [source, table]);
  const [chosen, setKind] = useState<ChartKind>();
  const [choices, setChoices] = useState<Partial<Record<ChartKind, Choices>>>({});
  const [title, setTitle] = useState(() => titleOf(table));
  const [takes, setTakes] = useState(0);
  const kind = chosen ?? guessed;
  const own = choices[kind] ?? NO_CHOICES;
  const plan = useMemo(() => KINDS[kind].plan(table, own), [kind, table, own]);

  function choose(option: string, value: GuessValue): void {
    // The columns that played parts in one layout play none in another.
    setChoices({
      ...choices,
      [kind]: { ...(option === 'layout' ? {} : own), [option]: value === '' ? undefined : value },
    });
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
  return (
    <>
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
              <Segmented label="Kind" options={LABELS} value={kind} onChange={setKind} />
              <label className="control title">
                <span>Title</span>
                <input
                  type="text"
                  value={title}
                  placeholder="Add a title"
                  onChange={(event) => setTitle(event.target.value)}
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
