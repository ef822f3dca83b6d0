import { useEffect, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { SAMPLES, type Source } from './samples';

interface FileCardProps {
  source?: Source;
  onChange(source: Source): void;
}

const fromFile = (file: File): Source => ({ name: file.name, content: file });
const fromText = (text: string): Source => ({ name: 'pasted.txt', content: text });

/** Takes a file that is dropped, or cells that are pasted, anywhere on the page. Returns whether one hovers over it. */
function useDropAndPaste(onChange: (source: Source) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const options = { signal: stop.signal };
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const isTaken = event.defaultPrevented;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file && !isTaken) onChange(fromFile(file));
    };
    const onPaste = (event: ClipboardEvent) => {
      if (event.defaultPrevented) return;
      if (event.target instanceof Element && event.target.matches('[type=text], [type=number], textarea:not(.paste)'))
        return;
      // A spreadsheet also puts a picture of its cells on the clipboard, and a file manager the file's name.
      const file = [...(event.clipboardData?.files ?? [])].find(({ type }) => !type.startsWith('image/'));
      const text = event.clipboardData?.getData('text/plain');
      if (!file && !text) return;
      event.preventDefault();
      onChange(file ? fromFile(file) : fromText(text!));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, options);
    addEventListener('paste', onPaste, options);
    return () => stop.abort();
  }, [onChange]);
  return isOver;
}

export function FileCard({ source, onChange }: FileCardProps): ReactElement {
  const isOver = useDropAndPaste(onChange);
  return (
    <Card title="Your file">
      <label className="drop" data-over={isOver || undefined}>
        <svg viewBox="0 0 24 24" width={28} height={28} aria-hidden>
          <path d="M12 15V4m-4.5 4L12 3.5 16.5 8M4 14v4a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-4" />
        </svg>
        <strong>Drop a file, or choose one</strong>
        <span>CSV, TSV, Excel or JSON, up to 100 MB</span>
        <input
          type="file"
          onChange={({ target }) => {
            if (target.files?.[0]) onChange(fromFile(target.files[0]));
            // The same file may be chosen again once it is mended.
            target.value = '';
          }}
        />
      </label>
      <textarea
        className="paste"
        rows={1}
        aria-label="Paste cells"
        placeholder="Or paste cells here"
        value=""
        // A phone's keyboard inserts its clipboard with no paste event.
        onChange={({ target }) =>
          target.value.includes('\n') && target.value.trim() && onChange(fromText(target.value))
        }
      />
      <div className="samples" role="group" aria-label="Samples">
        {SAMPLES.map((sample) => (
          <button key={sample.name} type="button" aria-pressed={sample === source} onClick={() => onChange(sample)}>
            <strong>{sample.label}</strong> <span>{sample.quirk}</span>
          </button>
        ))}
      </div>
    </Card>
  );
}
