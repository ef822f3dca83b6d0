import { numberFormats, type NumberFormats } from '@aquanim/core/format/numbers';
import { oneOf, refuse } from '@aquanim/core/input/errors';
import type { Moment } from '@aquanim/hooks/clock/clock';
import { DEFAULT_SIZE, type Viewed } from '@aquanim/hooks/clock/use-clock';
import { useBeforePaint } from '@aquanim/hooks/react/use-before-paint';
import { attempt, toError, useFailure } from '@aquanim/hooks/react/use-failure';
import { sameProps } from '@aquanim/hooks/react/use-stable';
import {
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefObject,
} from 'react';
import { estimateWidth } from '../paint/measure';
import { svgMarkup } from '../paint/svg-markup';
import { Composer, type Scene } from './composer';
import { dataTable, UNSEEN, type Table } from './data-table';
import { deferLayout } from './defer-layout';
import type { Drawing, Layout } from './drawing';
import type { WiredEntrance, Wiring } from './entrance';
import { CameraContext } from './film';
import { Buttons, LAYER, Overlay } from './layers';
import { attributesIn, hasFocus, restoreStyles } from './page';
import { CHART_STRINGS, type ChartProps } from './props';
import { Screen } from './screen';
import { rootStyle, spacer, type Shape } from './sizing';
import { Tooltip } from './tooltip';

/** What a kind of chart tells the shell, on each render. */
export interface ChartSpec<F, L extends Layout, D> {
  drawing: Drawing<F, L, D>;
  /** The accessible name, where the user gives none. */
  name: string;
  /** A sentence or two on what the newest data shows. */
  summary(): string;
  /** The newest data for screen readers. Rows past `limit` need not be made. */
  table?(limit: number): Table;
  isEmpty?: boolean;
  /** How many dirty values were left out. */
  skipped?: number;
  /** Other small print. */
  note?: string;
  /** HTML controls, shown below the picture. */
  controls?: ReactNode;
  shape?: Shape;
}

/** The first half of a chart, which comes before its data hook. */
export interface Chart<F extends Viewed, L extends Layout, D> {
  props: ChartProps<F, D>;
  /** Spread these over the props for the data hook, so that it paints here and leaves errors to `useChartElement`. */
  options: Wiring<F, L, D>;
  formats: NumberFormats;
  root: RefObject<HTMLDivElement | null>;
  /** Says something to screen readers, politely. */
  announce(text: string): void;
  screen: Screen<F, L, D>;
}

/** The table is short until the chart has had focus, since most readers never pay for it. */
const TABLE_ROWS = { unvisited: 100, visited: 10_000 };

const ignore = (): void => {};
const neverChanges = () => ignore;

function checkLocale(locale: string | undefined): string | undefined {
  return attempt(() => Intl.getCanonicalLocales(locale)).error
    ? refuse('locale', 'a tag such as "de-CH"', locale)
    : locale;
}

/** Starts a chart. Call the data hook next, with `options`, and end with `useChartElement`. */
export function useChart<F extends Viewed, L extends Layout, D>(
  props: ChartProps<F, D>,
  ref?: Ref<HTMLDivElement>,
): Chart<F, L, D> {
  const [screen] = useState(() => new Screen<F, L, D>());
  const root = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => root.current!, []);
  useInsertionEffect(() => screen.hold());
  const formats = useMemo(() => numberFormats(attempt(() => checkLocale(props.locale)).value), [props.locale]);
  const announce = (text: string) => screen.cursor.announce?.(text);
  // The first entrance stays, so that every render calls the same hooks.
  const [entrance] = useState<WiredEntrance | undefined>(props.entrance);
  const options = { Composer, onFrame: screen.show, onError: ignore, ...entrance?.wire?.(props, screen) };
  return { props, options, formats, root, announce, screen };
}

/** Ends a chart: everything that all charts share, from sizing and painting to access and errors. */
export function useChartElement<F extends Viewed, L extends Layout, D>(
  { props, options, screen, root, formats, announce }: Chart<F, L, D>,
  animation: Moment<F> & { error?: Error },
  spec: ChartSpec<F, L, D>,
): ReactElement {
  const { title, renderer = 'auto', tooltip = true, children } = props;
  const [width, height] = [props.width, props.height].map((size) =>
    Number.isFinite(size) && size! >= 0 ? size : undefined,
  );
  const strings = { ...CHART_STRINGS, ...props.strings };
  const name = props['aria-label'] ?? title ?? spec.name;
  const camera = useContext(CameraContext);
  const picture = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const tableBox = useRef<HTMLDivElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const [isAlone, setAlone] = useState(false);
  const [tableRows, setTableRows] = useState(TABLE_ROWS.unvisited);
  const [drawFailure, setDrawFailure] = useState<{ props: object; error: Error }>();

  // A chart may merge its own words in on each render, which is no reason to try a failed drawing again.
  const given = { ...props, strings: 0 };
  const prepared = attempt(() => {
    if (animation.error) throw animation.error;
    if (drawFailure && sameProps(drawFailure.props, given)) throw drawFailure.error;
    checkLocale(props.locale);
    oneOf('renderer', renderer, ['auto', 'svg', 'canvas']);
    const entrance: WiredEntrance | undefined = props.entrance;
    if (entrance && !entrance.wire) refuse('entrance', 'storyboard(json)', entrance);
    const { drawing, skipped, isEmpty } = spec;
    const note = [spec.note, skipped && strings.skipped(skipped, formats.number(skipped))].filter(Boolean).join(' · ');
    const scene: Scene<F, L, D> = {
      ...options,
      drawing,
      formats,
      title,
      note,
      emptyText: isEmpty ? strings.empty : undefined,
    };
    return {
      scene,
      summary: isEmpty ? strings.empty : spec.summary(),
      table: isEmpty ? undefined : spec.table?.(tableRows),
    };
  });
  const size = {
    width: camera?.width ?? width ?? DEFAULT_SIZE.width,
    height: camera?.height ?? height ?? DEFAULT_SIZE.height,
  };
  const viewBox = `0 0 ${size.width} ${size.height}`;
  const compose = () =>
    new options.Composer(
      prepared.value!.scene,
      size.width,
      size.height,
      camera?.measure ?? estimateWidth,
      camera?.resolve,
    );

  // Only a server's render, and the render that hydrates it, need markup. After that the painters own the svg.
  const isServerRender = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const [served] = useState(() =>
    attempt(() =>
      isServerRender && prepared.value && !camera ? { __html: svgMarkup(compose().marks(animation)) } : undefined,
    ),
  );
  const error = prepared.error ?? (isServerRender ? served.error : undefined);
  const { scene, summary = '', table } = error ? ({} as Partial<NonNullable<typeof prepared.value>>) : prepared.value!;
  useFailure(error, props.onError ?? ignore);

  camera?.take(error ?? camera.film(compose(), animation, props, name, summary));

  useBeforePaint(() => {
    screen.cursor.announce = (text) => void (status.current && (status.current.textContent = text));
    restoreStyles(root.current!);
    const detach = screen.attach(root.current!, picture.current!, svg.current!);
    setAlone(root.current!.parentElement?.childElementCount === 1);
    return detach;
  }, [screen, root]);
  useBeforePaint(() => deferLayout(tableBox.current!), []);
  useBeforePaint(() => {
    const { onHover, onClick } = props;
    const onDrawError = (thrown: unknown) => setDrawFailure({ props: given, error: toError(thrown) });
    screen.stage({ scene, props: { width, height, renderer, onHover, onClick }, onDrawError });
  });
  // Only the chart that the reader is in speaks up, so a filter that changes twenty charts says nothing twenty times.
  const lastSummary = useRef(summary);
  useBeforePaint(() => {
    if (summary !== lastSummary.current && hasFocus(root.current!)) announce(summary);
    lastSummary.current = summary;
  });

  const firstOverlay = () => {
    const composer = compose();
    return { context: composer.overlayContext(composer.shot(animation)), viewBox };
  };
  const isInteractive = scene && !spec.isEmpty && Boolean(spec.drawing.targets ?? spec.drawing.key);
  return (
    <div
      {...attributesIn(props)}
      ref={root}
      role="figure"
      aria-label={name}
      id={props.id}
      className={props.className}
      style={{ ...rootStyle(width, height, isAlone), ...props.style }}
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
          ...(spec.drawing.drag && { touchAction: 'pan-y', userSelect: 'none' }),
        }}
      >
        {spacer(spec.shape)}
        <svg
          ref={svg}
          {...(error ? { 'aria-hidden': true } : { role: 'img', 'aria-label': summary || name })}
          {...size}
          viewBox={viewBox}
          direction="ltr"
          style={{ ...LAYER, fontWeight: 400, letterSpacing: 'normal', textTransform: 'none' }}
          dangerouslySetInnerHTML={served.value}
          suppressHydrationWarning
        />
        {scene && children && <Overlay screen={screen} draw={children} first={firstOverlay} />}
        <Buttons screen={screen} />
      </div>
      {error ? (
        <div
          role="alert"
          dir="auto"
          style={{
            gridArea: '1/1',
            placeSelf: 'center',
            position: 'relative',
            padding: 16,
            fontSize: 13,
            overflowWrap: 'anywhere',
          }}
        >
          {error.message}
        </div>
      ) : (
        spec.controls
      )}
      <div style={UNSEEN}>
        <div ref={tableBox} style={{ marginTop: 8 }}>
          {table && dataTable(name, table, tableRows, (count) => strings.moreRows(count, formats.number(count)))}
        </div>
        <div ref={status} role="status" />
      </div>
      {tooltip && <Tooltip screen={screen} custom={tooltip === true ? undefined : tooltip} />}
    </div>
  );
}
