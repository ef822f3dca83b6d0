import { MotionConfigContext } from 'framer-motion';
import { useContext, useSyncExternalStore } from 'react';

const query = (): MediaQueryList | undefined => globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

function subscribe(onChange: () => void): () => void {
  const list = query();
  list?.addEventListener?.('change', onChange);
  return () => list?.removeEventListener?.('change', onChange);
}

/** Whether the reader's system, or a `MotionConfig` with `reducedMotion="always"`, asks for no motion. */
export function useReducedMotion(): boolean {
  // MotionConfig's default, "never", cannot be told from a choice, so it does not override the system.
  const isForced = useContext(MotionConfigContext).reducedMotion === 'always';
  return (
    useSyncExternalStore(
      subscribe,
      () => query()?.matches ?? false,
      () => false,
    ) || isForced
  );
}
