import { useRef, useState, type ReactElement } from 'react';
import './code.css';

/** Splits code so that the odd parts are its strings, keywords and tags. */
const TOKEN = /('[^'\n]*'|"(?:[^"\\\n]|\\.)*"|\b(?:import|const|await|export|from(?= ))\b|<\w+|\/>)/;

interface CodeProps {
  code: string;
  label?: string;
  /** What the button copies, where `code` leaves something out. */
  whole?(): string;
}

/** Code, with a button that copies it. */
export function Code({ code, label = 'JSX', whole = () => code }: CodeProps): ReactElement {
  const [copied, setCopied] = useState<string>();
  const block = useRef<HTMLPreElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(whole());
      setCopied(code);
    } catch {
      // Without the clipboard, as on plain HTTP, the code is left selected for the keyboard.
      getSelection()?.selectAllChildren(block.current!);
    }
  }
  return (
    <>
      <button type="button" className="button corner" aria-live="polite" onClick={copy}>
        {copied === code ? 'Copied' : 'Copy JSX'}
      </button>
      <pre className="code" ref={block} role="region" aria-label={label} tabIndex={0}>
        {code.split(TOKEN).map((part, i) =>
          i % 2 === 0 ? (
            part
          ) : (
            <span key={i} className={/^['"]/.test(part) ? 'string' : 'keyword'}>
              {part}
            </span>
          ),
        )}
      </pre>
    </>
  );
}
