import { useBeforePaint, useFailure, useSync } from '@aquanim/hooks/react';
import { useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { dataTable, UNSEEN } from '../access/data-table';
import { deferLayout } from '../access/defer-layout';
import type { Layout } from '../drawing/drawing';
import { CHART_STRINGS, type ChartProps } from '../drawing/props';
import { Buttons, LAYER, Overlay } from '../live/layers';
import { attributesIn, hasFocus, restoreStyles } from '../page/page';
import { rootStyle, spacer } from '../page/sizing';
import type { PartsAtHand } from './parts';
import type { ChartContext, ChartSpec } from './spec';
import { useContent, type Shown } from './use-content';
import { useUnmounted } from './use-unmounted';

/** The table is short until the chart has had focus, since most readers never pay for it. */
const TABLE_ROWS = { unvisited: 100, visited: 10_000 };

const NOTICE: CSSProperties = {
  gridArea: '1/1',
  placeSelf: 'center',
  position: 'relative',
  padding: 16,
  fontSize: 13,
  overflowWrap: 'anywhere',
};

/** A chart's elements, joined to the `MountedChart` that paints in them. */
export function useFigure<F, L extends Layout, D>(
  props: ChartProps<F, D>,
  chart: ChartContext<F, L, D>,
  spec: ChartSpec<F, L, D>,
  { parts, fetchParts }: PartsAtHand,
): ReactElement {
  const { mounted, root, formats } = chart;
  const { tooltip = true, children } = props;
  const strings = { ...CHART_STRINGS, ...spec.strings };
  const name = props['aria-label'] ?? props.title ?? strings.name;
  const picture = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const tableBox = useRef<HTMLDivElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const [isAlone, setAlone] = useState(false);
  const [tableRows, setTableRows] = useState(TABLE_ROWS.unvisited);
  const [shown, onDrawError] = useContent(props, spec, strings, formats, tableRows);
  const unmounted = useUnmounted(props, chart, spec.animation, shown, name);
  const { error, content, summary, table }: Shown<F, L, D> = unmounted.error ? unmounted : shown;
  useFailure(error, (failure) => props.onError?.(failure));

  const share = useSync(props.syncId, 'hover', mounted.cursor.hear);
  useBeforePaint(() => {
    mounted.cursor.share = share;
    mounted.cursor.announce = (text) => void (status.current && (status.current.textContent = text));
    restoreStyles(root.current!);
    const detach = mounted.attach(root.current!, picture.current!, svg.current!);
    setAlone(root.current!.parentElement?.childElementCount === 1);
    return detach;
  }, [mounted, root, share]);
  useBeforePaint(() => deferLayout(tableBox.current!), []);
  const lastSummary = useRef(summary);
  useBeforePaint(() => {
    mounted.update({ content, props, parts, fetchParts, onDrawError, MarkBuilder: chart.options.MarkBuilder });
    // Only the chart that the reader is in speaks up, so a filter that changes twenty charts says nothing twenty times.
    if (summary !== lastSummary.current && hasFocus(root.current!)) mounted.cursor.announce(summary ?? '');
    lastSummary.current = summary;
  });

  const { drawing } = spec;
  const viewBox = `0 0 ${unmounted.size.width} ${unmounted.size.height}`;
  const isStale = props.loading && content && !content.emptyText;
  const isInteractive = content && !spec.isEmpty && Boolean(drawing.targets ?? drawing.key);
  return (
    <div
      {...attributesIn(props)}
      ref={root}
      role="figure"
      aria-label={name}
      aria-busy={props.loading || spec.isBusy || undefined}
      id={props.id}
      className={props.className}
      style={{ ...rootStyle(props, isAlone), ...props.style }}
    >
      <div
        ref={picture}
        {...(isInteractive && { role: 'application', tabIndex: 0, 'aria-label': `${name}. ${strings.instructions}` })}
        onFocus={(event) => event.target.matches(':focus-visible') && setTableRows(TABLE_ROWS.visited)}
        style={{
          position: 'relative',
          gridArea: '1/1',
          overflow: 'hidden',
          outlineOffset: 2,
          opacity: isStale ? 0.4 : undefined,
          ...(drawing.drag && { touchAction: 'pan-y', userSelect: 'none' }),
        }}
      >
        {spacer(spec.shape)}
        <svg
          ref={svg}
          {...(error ? { 'aria-hidden': true } : { role: 'img', 'aria-label': summary || name })}
          {...unmounted.size}
          viewBox={viewBox}
          direction="ltr"
          style={{ ...LAYER, fontWeight: 400, letterSpacing: 'normal', textTransform: 'none' }}
          dangerouslySetInnerHTML={unmounted.markup}
          suppressHydrationWarning
        />
        {content && children && !spec.animation.error && (
          <Overlay mounted={mounted} draw={children} first={unmounted.surface} />
        )}
        <Buttons mounted={mounted} />
      </div>
      {isStale && <div style={NOTICE}>{strings.loading}</div>}
      {error ? (
        <div role="alert" dir="auto" style={NOTICE}>
          {error.message}
        </div>
      ) : (
        spec.controls
      )}
      <div style={UNSEEN}>
        <div ref={tableBox} style={{ marginTop: 8 }}>
          {[props.subtitle, content?.source].filter(Boolean).join('. ')}
          {table && dataTable(name, table, tableRows, (count) => strings.moreRows(count, formats.number(count)))}
        </div>
        <div ref={status} role="status" />
      </div>
      {tooltip && parts?.Tooltip && <parts.Tooltip mounted={mounted} custom={tooltip === true ? undefined : tooltip} />}
    </div>
  );
}
