import { useRef, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';

/** Splits code so that the odd parts are its strings, keywords and tags. */
const TOKEN = /('[^'\n]*'|"(?:[^"\\\n]|\\.)*"|\b(?:import|const|await|export|from(?= ))\b|<\w+|\/>)/;

export function CodeCard({ code }: { code: string }): ReactElement {
  const [copied, setCopied] = useState<string>();
  const block = useRef<HTMLPreElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setCopied(code);
    } catch {
      // Without the clipboard, as on plain HTTP, the code is left selected for the keyboard.
      getSelection()?.selectAllChildren(block.current!);
    }
  }
  return (
    <Card title="In your own app">
      <button type="button" className="button corner" aria-live="polite" onClick={copy}>
        {copied === code ? 'Copied' : 'Copy JSX'}
      </button>
      <pre className="code" ref={block} role="region" aria-label="JSX" tabIndex={0}>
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
    </Card>
  );
}
