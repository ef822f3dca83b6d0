import type { ReactElement } from 'react';
import { Notices } from './reading-card';

interface StepsProps {
  fileName: string;
  isAnimating: boolean;
  canAnimate: boolean;
  onChange(isAnimating: boolean): void;
  /** Whether there is work, or a file of the person's own, to keep. */
  hasWork: boolean;
  isRefused: boolean;
  /** The text of drafts that could not be read. */
  unreadable: readonly string[];
  onForget(): void;
}

/** The two steps of the page, and what the browser keeps of them. */
export function Steps(props: StepsProps): ReactElement {
  const { fileName, isAnimating, canAnimate, onChange, hasWork, isRefused, unreadable, onForget } = props;
  return (
    <div className="steps">
      <nav aria-label="Steps">
        {['Chart', 'Animate'].map((step, i) => (
          <button
            key={step}
            type="button"
            aria-current={+isAnimating === i ? 'step' : undefined}
            disabled={i === 1 && !canAnimate}
            onClick={() => onChange(i === 1)}
          >
            <b aria-hidden>{i + 1}</b> {step}
          </button>
        ))}
      </nav>
      {hasWork && !isRefused && (
        <p>
          Your work on {fileName} is kept in this browser.{' '}
          <button
            type="button"
            className="link"
            onClick={() => confirm(`Forget ${fileName}, with its choices and storyboards?`) && onForget()}
          >
            Forget it
          </button>
        </p>
      )}
      {isRefused && <Notices notices={['This browser would not keep your work. Download it before you leave.']} />}
      {unreadable.map((text, i) => (
        <p key={i} className="unreadable" role="status">
          An earlier draft for this file could not be read. It is kept as it was.{' '}
          <a href={`data:application/json,${encodeURIComponent(text)}`} download="draft.json">
            Download that draft
          </a>
        </p>
      ))}
    </div>
  );
}
