// Under exactOptionalPropertyTypes, whatever may be left out may be undefined.
import * as charts from 'aquanim';
import type * as core from 'aquanim/core';
import type * as data from 'aquanim/data';
import type * as exporters from 'aquanim/export';
import type * as hooks from 'aquanim/hooks';
import type * as testing from 'aquanim/testing';

type Refusing<P> = P extends object
  ? {
      [K in keyof P]-?: object extends Pick<P, K> ? (Record<K, undefined> extends Pick<P, K> ? never : K) : never;
    }[keyof P]
  : never;
/** `function.option`, for each option in a module's arguments at `At` that refuses undefined. */
type Faults<Module, At extends number> = {
  [Name in keyof Module & string]: Module[Name] extends (...args: infer Args) => unknown
    ? `${Name}.${Refusing<Args[At]> & string}`
    : never;
}[keyof Module & string];
type None<T extends never> = T;

export type Checked = [
  // fetchSeries takes the DOM's own types.
  None<Faults<Omit<typeof charts, 'fetchSeries'>, 0 | 1>>,
  None<Faults<typeof hooks, 0>>,
  None<Faults<typeof data, 1>>,
  None<Faults<typeof exporters, 1>>,
  None<Faults<typeof testing, 1>>,
  // @ts-expect-error The check can fail.
  None<Faults<{ chart: (props: { bins?: number }) => void }, 0>>,
];

export const chart = (bins?: number) => <charts.AnimatedHistogram data={[1]} bins={bins} onEnd={undefined} />;

// Results stay exact.
export const guide = (given: core.Guide): { [K in keyof core.Guide]: Exclude<core.Guide[K], undefined> } => given;
export const layout = (frame: hooks.StackedBarsAnimation): string => frame.state.layout;
