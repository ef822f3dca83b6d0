'use client';

import { refuse } from '@aquanim/core/input';
import { colorOf, splitColors, type Colors } from '@aquanim/core/paint';
import { DEFAULT_SIZE, momentOf, useRetarget } from '@aquanim/hooks/clock';
import { attempt, hidesGroups, useHiddenGroups } from '@aquanim/hooks/react';
import { useMemo, useState, type ReactElement, type RefAttributes } from 'react';
import { createChart } from '../chart/create-chart';
import type { ChartContext, ChartSpec } from '../chart/spec';
import { MarkBuilder } from '../drawing/mark-builder';
import { readPlot } from '../drawing/plot';
import { estimateWidth } from '../text/measure';
import type { ChartDefinition, DefinedChartProps } from './definition';
import { summaryOf, tableOf } from './describe';
import { definedDrawing, type DefinedLayout } from './drawing';
import { modelOf } from './model';

/**
 * Makes a chart of your own, with the props, painters, tooltips, keys, data table, entrances, server rendering and
 * exports of the built-in ones. Call it once, outside any component.
 */
export function defineChart<P extends object, S, F, D = unknown, L = undefined>(
  definition: ChartDefinition<P, S, F, D, L>,
): (props: P & Omit<DefinedChartProps<P, F, D>, keyof P> & RefAttributes<HTMLDivElement>) => ReactElement {
  for (const field of ['state', 'transition', 'marks'] as const) {
    if (typeof definition[field] !== 'function') refuse(field, 'a function', definition[field]);
  }
  const { name } = definition;
  const model = modelOf(definition);

  function useDefinedChart(
    props: DefinedChartProps<P, F, D>,
    { options, formats }: ChartContext<F, DefinedLayout<L>, D>,
  ): ChartSpec<F, DefinedLayout<L>, D> {
    const { from, progress, children, ...own } = props;
    const hidden = useHiddenGroups(props);
    const { animation, state } = useRetarget(model, { ...own, hiddenGroups: hidden.hiddenGroups } as P, {
      ...props,
      ...options,
    });
    const [places] = useState(() => new Map<string, number>());
    const [byName, datumColor] = splitColors<D>(props.colors);
    const color = (key: string): string => {
      if (!places.has(key)) places.set(key, places.size);
      return colorOf(byName as Colors, key, places.get(key)!);
    };
    const strings = { name, value: 'Value', ...props.strings };
    // The words are those of the newest state at rest, whatever frame is showing.
    const rest = useMemo(() => attempt(() => momentOf(model.plan(state, state), 1)), [state]);
    // A hidden group keeps its colour and its place in the legend, so the names are read with none hidden.
    const { value: names = [] } = attempt(() => {
      if (!hidesGroups(props)) return [];
      if (!hidden.hiddenGroups.length) return rest.value && definition.legend?.(rest.value.frame);
      const whole = model.stateOf({ ...own, hiddenGroups: [] } as P);
      return definition.legend?.(model.plan(whole, whole).at(1));
    });
    const hiding = hidesGroups(props) ? { ...hidden, names } : undefined;
    const look = {
      props,
      color,
      datumColor,
      hiding,
      formats,
      hasLegend: props.legend ?? true,
      valueWord: strings.value,
    };
    const drawing = definedDrawing(definition, look);

    const { value: { tips = [], isEmpty } = {}, error } = attempt(() => {
      if (!rest.value) throw rest.error;
      if (typeof byName === 'function')
        refuse('colors', 'a list, names or a function of the datum, not a scheme', byName);
      names.forEach(color);
      for (const frame of [animation.transition.at(0), rest.value.frame])
        if (frame !== undefined) definition.legend?.(frame).forEach(color);
      const builder = new MarkBuilder({ drawing, formats }, DEFAULT_SIZE.width, DEFAULT_SIZE.height, estimateWidth);
      return drawing.read(builder.place(rest.value));
    });
    return {
      // After an error the clock holds no frame until it has been given the new state.
      animation: { ...animation, ...(animation.frame === undefined && rest.value), error: animation.error ?? error },
      drawing,
      readPlot,
      strings,
      isEmpty,
      summary: () => definition.summary?.(state[0]) ?? summaryOf(tips),
      table: tips.length ? () => tableOf(tips) : undefined,
    };
  }
  return Object.assign(createChart(useDefinedChart), { displayName: name }) as never;
}
