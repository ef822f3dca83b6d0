'use client';

// `useShares` drives this chart, as `useSharesFrames`: the same hook without its @visx/scale scales.
import { oneOf } from '@aquanim/core/input';
import type { SharesDatum, SharesFrame } from '@aquanim/core/shares';
import { createLeanChart, type ChartContext, type ChartSpec } from '@aquanim/engine/chart';
import { useSharesFrames } from '@aquanim/hooks/shares';
import type { ReactElement, RefAttributes } from 'react';
import { wordsOf } from './describe';
import { sharesDrawing } from './drawing';
import type { SharesChartLayout } from './layout';
import type { AnimatedSharesProps } from './props';
import { STRINGS } from './strings';

function useSharesChart(
  props: AnimatedSharesProps<unknown>,
  chart: ChartContext<SharesFrame, SharesChartLayout, SharesDatum>,
): ChartSpec<SharesFrame, SharesChartLayout, SharesDatum> {
  const shares = useSharesFrames({ ...props, ...chart.options }, chart.formats.number);
  const strings = { ...STRINGS, ...props.strings };
  const words = wordsOf(shares.state, strings, chart.formats, props);
  return {
    ...words,
    animation: shares,
    check: () => oneOf('labels', props.labels ?? false, ['value', 'share', 'name', false]),
    drawing: { ...sharesDrawing({ ...props, ...shares, strings }), describe: words.describe },
    strings,
    skipped: shares.skipped,
    // With all hidden, the legend must stay to bring them back.
    isEmpty: !shares.state.legend![0] && !shares.state.items.some(({ value }) => value),
  };
}

/**
 * A whole and its parts as a treemap, a pie, a donut, one stacked bar or bars. Change a prop and the parts flow there,
 * each keeping its area and none passing over another. A click on a group opens it.
 */
export const AnimatedShares = /* @__PURE__ */ createLeanChart(useSharesChart) as <Row>(
  props: AnimatedSharesProps<Row> & RefAttributes<HTMLDivElement>,
) => ReactElement;
