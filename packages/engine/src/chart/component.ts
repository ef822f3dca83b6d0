import { numberFormats } from '@aquanim/core/format';
import { attempt } from '@aquanim/hooks/react';
import { forwardRef, useImperativeHandle, useInsertionEffect, useMemo, useRef, useState } from 'react';
import type { Layout } from '../drawing/drawing';
import { MarkBuilder } from '../drawing/mark-builder';
import type { ChartProps } from '../drawing/props';
import { MountedChart } from '../live/mounted-chart';
import { isPercent } from '../page/sizing';
import type { PartsAtHand } from './parts';
import type { ChartContext, ChartSpec } from './spec';
import { useFigure } from './use-figure';
import { useKeptProps } from './use-kept-props';
import type { WiredEntrance } from './wiring';

const ignore = (): void => {};

export type UseSpec<P, F, L extends Layout, D> = (props: P, chart: ChartContext<F, L, D>) => ChartSpec<F, L, D>;

/** Joins a chart's hook to the engine, and to the parts that `useParts` gives. */
export function componentOf<P extends ChartProps<F, D>, F, L extends Layout, D>(
  useSpec: UseSpec<P, F, L, D>,
  useParts: () => PartsAtHand,
): object {
  return forwardRef<HTMLDivElement, object>(function Chart(given, ref) {
    const props = useKeptProps(given as P);
    const { locale } = props;
    const [mounted] = useState(() => new MountedChart<F, L, D>());
    // The first entrance stays, so that every render calls the same hooks.
    const [entrance] = useState<WiredEntrance | undefined>(props.entrance);
    const root = useRef<HTMLDivElement>(null);
    const formats = useMemo(
      () => numberFormats(attempt(() => Intl.getCanonicalLocales(locale)).error ? undefined : locale),
      [locale],
    );
    useInsertionEffect(() => mounted.hold());
    const [width, height] = [props.width, props.height].map((size) => (isPercent(size) ? undefined : size));
    const options = {
      MarkBuilder,
      width,
      height,
      onFrame: mounted.show,
      onError: ignore,
      ...entrance?.wire?.(props, mounted),
    };
    const chart = { options, formats, root, mounted };
    const spec = useSpec(props, chart);
    useImperativeHandle(ref, () => Object.assign(root.current!, spec.methods), [spec.methods]);
    return useFigure(props, chart, spec, useParts());
  });
}
