import { useState } from 'react';
import { useBeforePaint } from './use-before-paint';
import { useLatest } from './use-latest';

const channels = /* @__PURE__ */ new Map<string, Set<(message: never) => void>>();

/** Joins the charts that have one `syncId`. The function that it returns tells the others of the same `topic`. */
export function useSync<T>(
  syncId: string | undefined,
  topic: string,
  onMessage: (message: T) => void,
): (message: T) => void {
  const name = syncId == null ? '' : `${topic} ${syncId}`;
  const latest = useLatest({ name, onMessage });
  const [{ hear, tell }] = useState(() => {
    const hear = (message: T): void => latest.current.onMessage(message);
    const tell = (message: T): void =>
      channels.get(latest.current.name)?.forEach((other) => other === hear || other(message as never));
    return { hear, tell };
  });
  useBeforePaint(() => {
    if (!name) return;
    const members = channels.get(name) ?? new Set();
    channels.set(name, members.add(hear));
    return () => {
      members.delete(hear);
      if (members.size === 0) channels.delete(name);
    };
  }, [name, hear]);
  return tell;
}
