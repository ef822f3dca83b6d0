import { useCallback, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { FileCard } from './file-card';
import { useFile } from './kept/use-file';
import { ReadingCard } from './reading-card';
import { SAMPLES, type Source } from './samples';
import { overriding, type Reading } from './use-table';
import { Workbench } from './workbench';
import './your-data.css';
import './reading-card.css';

export function YourDataPage(): ReactElement {
  const { request, setRequest, reading, isRefused } = useFile();
  const open = useCallback((source: Source) => setRequest({ source, options: {} }), [setRequest]);
  const { source, options, table, error }: Reading = reading ?? { source: SAMPLES[0], options: {} };
  const isReading = !reading || source !== request?.source || options !== request.options;

  // Choices name columns, so each set of columns has its own.
  const draftName = JSON.stringify([source.name, table?.columns]);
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
          <FileCard source={request?.source} onChange={open} />
        </div>
        {table && !error ? (
          <Workbench
            key={draftName}
            draftName={draftName}
            source={source}
            options={options}
            table={table}
            isFileRefused={isRefused}
            onForget={() => open(SAMPLES[0])}
          >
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
