import { useEffect, useRef, useState } from 'react';
import { SAMPLES } from '../samples';
import { useTable, type Reading, type Request } from '../use-table';
import { findFile, keepFile } from './file';

export interface OpenFile {
  /** Undefined until the browser has said which file was last open. */
  request?: Request;
  setRequest(request: Request): void;
  reading?: Reading;
  /** Whether the browser refused to keep the file. */
  isRefused: boolean;
}

/** The open file, which is the last visit's until another is read. */
export function useFile(): OpenFile {
  const [found, setFound] = useState<Request>();
  const [chosen, setRequest] = useState<Request>();
  const [isRefused, setRefused] = useState(false);
  const reading = useTable(chosen ?? found);
  const kept = useRef<Request>(undefined);
  useEffect(() => {
    const settle = (last?: Request) => setFound((known) => known ?? last ?? { source: SAMPLES[0], options: {} });
    findFile().then(settle, () => settle());
  }, []);
  useEffect(() => {
    // A file that cannot be read does not take the place of one that could.
    if (!chosen || chosen === kept.current || reading?.options !== chosen.options || reading.error) return;
    keepFile((kept.current = chosen)).then(
      () => setRefused(false),
      () => setRefused(true),
    );
  }, [chosen, reading]);
  return { request: chosen ?? found, setRequest, reading, isRefused };
}
