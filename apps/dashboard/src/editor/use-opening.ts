import type { Storyboard } from 'aquanim/core';
import { useEffect, useState } from 'react';
import { readStoryboard } from './model/json';

/** Opens a storyboard's file, and any JSON that is dropped or pasted on the page, which would else be read as data. */
export function useOpening(onOpen: (json: Storyboard) => void): { open(file: File): void; fault?: string } {
  const [fault, setFault] = useState<string>();
  async function open(file: File): Promise<void> {
    try {
      onOpen(readStoryboard(await file.text()));
      setFault(undefined);
    } catch (error) {
      setFault(`${file.name} is not a storyboard: ${(error as Error).message}`);
    }
  }
  useEffect(() => {
    const stop = new AbortController();
    function take(event: Event, data: DataTransfer | null): void {
      const text = data?.getData('text/plain').trim() ?? '';
      const isTyped = event.target instanceof Element && event.target.matches('textarea, [type=text]');
      const file = data?.files[0] ?? (text.startsWith('{') && !isTyped && new File([text], 'pasted.json'));
      if (!file || !/\.json$/i.test(file.name)) return;
      event.preventDefault();
      open(file);
    }
    const options = { capture: true, signal: stop.signal };
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => stop.abort();
  });
  return { open, fault };
}
