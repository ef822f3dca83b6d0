import { useCallback, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { FileCard } from './file-card';
import { ReadingCard } from './reading-card';
import { SAMPLES, type Source } from './samples';
import { overriding, useTable, type Request } from './use-table';
import { Workbench } from './workbench';
import './your-data.css';
import './reading-card.css';

export function YourDataPage(): ReactElement {
  const [request, setRequest] = useState<Request>({ source: SAMPLES[0], options: {} });
  const reading = useTable(request);
  const open = useCallback((source: Source) => setRequest({ source, options: {} }), []);
  const { source, options, table, error } = reading ?? { ...request, table: undefined, error: undefined };
  const isReading = !reading || source !== request.source || options !== request.options;

  const readingCard = table && (
    <div className="how">
      <ReadingCard
        name={source.name}
        table={table}
        onOverride={(guess, value) => setRequest({ source, options: overriding(options, table, guess, value) })}
      />
    </div>
  );
  return (
    <>
      <div className="intro">
        <h1>From your spreadsheet to a video</h1>
        <p>
          Bring a file just as it is saved. It is read, drawn and filmed in this tab, and never leaves your browser.
        </p>
      </div>
      <div className="your-data" aria-busy={isReading}>
        <div className="file">
          <FileCard source={request.source} onChange={open} />
        </div>
        {table && !error ? (
          // Choices name columns, so other columns start them afresh.
          <Workbench key={[source.name, ...table.columns].join()} source={source} options={options} table={table}>
            {readingCard}
          </Workbench>
        ) : (
          <>
            <div className="stage">
              <Card title="Chart">
                <div className="problem" role={error ? 'alert' : 'status'}>
                  <p>
                    <strong>{error ? `${source.name} could not be read.` : 'Reading…'}</strong>
                    {error}
                  </p>
                  {error?.includes('quotes option') && (
                    <button
                      type="button"
                      className="button"
                      onClick={() => setRequest({ source, options: { ...options, quotes: false } })}
                    >
                      Read quotes as text
                    </button>
                  )}
                  {error?.includes('format option') && (
                    <button
                      type="button"
                      className="button"
                      onClick={() => setRequest({ source, options: { format: 'csv' } })}
                    >
                      Read as delimited text
                    </button>
                  )}
                </div>
              </Card>
            </div>
            {readingCard}
          </>
        )}
      </div>
    </>
  );
}
