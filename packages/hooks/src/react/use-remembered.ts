import { useState } from 'react';
import { sameProps } from './use-stable';

/** `work`, remembering its last two results: those for a chart's props and for its `from`. */
export function useRemembered<P extends object, R>(work: (props: P) => R): (props: P) => R {
  return useState(() => {
    let known: [P, R][] = [];
    return (props: P): R => {
      const found = known.find(([each]) => sameProps(each, props)) ?? [props, work(props)];
      if (found !== known[0]) known = [found, ...known.slice(0, 1)];
      return found[1];
    };
  })[0];
}
