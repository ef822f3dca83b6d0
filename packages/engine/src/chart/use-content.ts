import type { NumberFormats } from '@aquanim/core/format';
import { oneOf, refuse } from '@aquanim/core/input';
import { attempt, sameProps, toError } from '@aquanim/hooks/react';
import { useState } from 'react';
import type { Table } from '../access/data-table';
import type { Layout } from '../drawing/drawing';
import type { Content } from '../drawing/mark-builder';
import type { ChartProps, ChartStrings, GroupProps, Margin, PlotProps } from '../drawing/props';
import type { ChartSpec } from './spec';
import type { WiredEntrance } from './wiring';

/** What one render shows: the content with its words, or else an error. */
export interface Shown<F, L extends Layout, D> {
  error?: Error;
  content?: Content<F, L, D>;
  summary?: string;
  table?: Table;
}

function checkedMargin(margin: Margin = {}): Exclude<Margin, number> {
  const sides =
    typeof margin === 'object' ? { ...margin } : { top: margin, right: margin, bottom: margin, left: margin };
  const isGood = Object.values(sides).every((side) => side === undefined || (Number.isFinite(side) && side >= 0));
  return isGood ? sides : refuse('margin', 'pixels, or { top, right, bottom, left }', margin);
}

/** Checks the props and gathers what is to be shown. The function that it returns takes an error from drawing. */
export function useContent<F, L extends Layout, D>(
  props: ChartProps<F, D> & PlotProps & GroupProps,
  spec: ChartSpec<F, L, D>,
  strings: ChartStrings,
  formats: NumberFormats,
  tableRows: number,
): [Shown<F, L, D>, (thrown: unknown) => void] {
  const [drawFailure, setDrawFailure] = useState<{ props: object; error: Error }>();
  const { value, error } = attempt(() => {
    const { title, subtitle, renderer = 'auto', locale, loading, groupNames } = props;
    const { animation, drawing, skipped, source = props.source } = spec;
    // Data that has yet to come is no error.
    const isEmpty = spec.isEmpty || (loading && animation.error);
    const emptyText = isEmpty ? (loading && strings.loading) || strings.empty : undefined;
    const entrance: WiredEntrance | undefined = props.entrance;
    if (animation.error && !loading) throw animation.error;
    spec.check?.();
    if (drawFailure && sameProps(drawFailure.props, props)) throw drawFailure.error;
    if (locale !== undefined && locale !== formats.locale) refuse('locale', 'a tag such as "de-CH"', locale);
    oneOf('renderer', renderer, ['auto', 'svg', 'canvas']);
    if (entrance && !entrance.wire) refuse('entrance', 'storyboard(json)', entrance);
    const plot = { ...spec.readPlot?.(props), margin: checkedMargin(props.margin) };
    const note = [spec.note, skipped && strings.skipped(skipped, formats.number(skipped))].filter(Boolean).join(' · ');
    return {
      content: {
        ...plot,
        drawing,
        formats,
        title,
        subtitle,
        source,
        note,
        emptyText,
        groupNames,
      },
      summary: emptyText ?? spec.summary(),
      table: isEmpty ? undefined : spec.table?.(tableRows),
    };
  });
  return [value ?? { error }, (thrown) => setDrawFailure({ props, error: toError(thrown) })];
}
