import { lerpRect, sameRect, type Rect } from '@aquanim/core/liquid';
import type { Mark } from '@aquanim/core/marks';
import { DEFAULT_SIZE, runningClocks, type Moment } from '@aquanim/hooks/clock';
import { bulkIn } from '../bulk/bulk';
import type { Layout, PlacedFrame } from '../drawing/drawing';
import { Glide } from '../drawing/glide';
import type { BuilderClass, Content, MarkBuilder } from '../drawing/mark-builder';
import type { ChartProps } from '../drawing/props';
import { Cursor } from '../input/cursor';
import { fontSizeOf, pixelsOf } from '../page/sizing';
import { watchSize } from '../page/watch-size';
import { PageTheme } from '../paint/page-theme';
import { SvgPainter } from '../paint/svg-painter';
import { estimateWidth, hasCanvas } from '../text/measure';
import type { Canvases } from './canvases';

/** What a render hands to the mounted chart. */
export interface Settings<F, L extends Layout, D> {
  /** Undefined while the chart shows an error. */
  content: Content<F, L, D> | undefined;
  MarkBuilder: BuilderClass<F, L, D>;
  props: ChartProps<F, D>;
  /** Undefined until they have been fetched. If that fails, there are none. */
  parts?: { Canvases?: typeof Canvases };
  fetchParts?(): void;
  /** Hears of an error thrown while drawing, as by a user's formatter. */
  onDrawError(error: unknown): void;
}

/** Above this many marks a canvas is the faster painter, at rest too. */
const MOST_SVG_MARKS = 2000;
/** With more charts than this in motion, even the light ones add up to dropped frames in SVG. */
const MOST_SVG_CHARTS = 6;
/** How many of the screen's pixels a moving text may lag by in SVG. At rest, and with no screen, it is exact. */
const TEXT_SLACK = 0.5;

const countMarks = (marks: readonly Mark[]): number =>
  marks.reduce((sum, mark) => sum + (mark.type === 'group' ? countMarks(mark.marks) : 1), 0);

/** A mounted chart's picture. It paints each moment straight to the page, with no React commit. */
export class MountedChart<F, L extends Layout, D> {
  readonly cursor: Cursor<F, L, D> = new Cursor(this);
  settings?: Settings<F, L, D>;
  builder?: MarkBuilder<F, L, D>;
  /** What was last painted. */
  placed?: PlacedFrame<F, L>;
  marks: readonly Mark[] = [];
  picture?: HTMLElement;
  #moment?: Moment<F>;
  #isInCrowd = false;
  #glide?: Glide<Rect>;
  #measured = DEFAULT_SIZE;
  #svg?: SVGSVGElement;
  #svgPainter?: SvgPainter;
  #canvases?: Canvases;
  #theme?: PageTheme;
  #shownSize?: string;
  #listeners = new Set<() => void>();

  /** Calls `listener` after each painting. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Joins the chart to its elements, until the returned function is called. */
  attach(root: HTMLElement, picture: HTMLElement, svg: SVGSVGElement): () => void {
    this.picture = picture;
    this.#svg = svg;
    this.#svgPainter = new SvgPainter(svg);
    if (hasCanvas()) this.#theme = new PageTheme(root, () => this.#refresh());
    const stopWatching = watchSize(picture, (size) => {
      this.#measured = size;
      if (this.settings) this.#theme?.read();
      this.#refresh();
    });
    const stopListening = this.cursor.listen(picture);
    return () => {
      stopWatching();
      stopListening();
      if (this.cursor.target && !this.cursor.isLinked) this.cursor.share(undefined);
      this.#theme?.dispose();
      this.#canvases?.release();
      this.#svgPainter = this.#canvases = this.#theme = this.#shownSize = undefined;
    };
  }

  /** Takes a render's content and props. */
  update(settings: Settings<F, L, D>): void {
    this.settings = settings;
    this.#refresh();
  }

  /** Holds painting back until the next `update`, since a commit may change both the moment and the content. */
  hold(): void {
    this.settings = undefined;
  }

  show = (moment: Moment<F>): void => {
    this.#moment = moment;
    this.paint();
  };

  paint(): void {
    const { settings, builder } = this;
    const moment = this.#moment;
    if (!settings || !moment || !this.#svgPainter) return;
    try {
      const placed = (this.placed = builder?.place(moment, this.#glide));
      const cursorMarks = this.cursor.follow(builder?.isBlank(moment) ? undefined : placed, moment.animating);
      const marks = builder?.marks(moment, placed).concat(builder.enlarge(cursorMarks)) ?? [];
      const { props, parts, onDrawError: fail } = settings;
      const theme = this.#theme;
      const isAuto = (props.renderer ?? 'auto') === 'auto';
      const bulk = isAuto && theme && bulkIn(marks);
      const wantsCanvas = theme && (isAuto ? bulk || this.#isCanvasFaster(marks, moment) : props.renderer === 'canvas');
      const size = `${builder?.width} ${builder?.height} ${theme?.density}`;
      const onShown = (shown: readonly Mark[], inSvg: readonly Mark[] = []): void => {
        this.#svgPainter!.paint(inSvg, theme && moment.animating ? TEXT_SLACK / theme.density : 0);
        this.placed = placed;
        this.marks = shown;
        this.#shownSize = size;
        for (const listener of this.#listeners) listener();
      };
      if (wantsCanvas || this.cursor.target) settings.fetchParts?.();
      if (wantsCanvas && builder && parts?.Canvases) {
        const { width, height, content } = builder;
        const isPinned = props.progress !== undefined;
        // A chart that is new, or of a new size, has no picture to show while it waits.
        const isUrgent = isPinned || size !== this.#shownSize;
        // A worker's picture is a frame or two late, which would show beside the user's own marks or a scroll position.
        const paintApart = isAuto && moment.animating && !props.children && !isPinned && content.drawing.paintApart;
        this.#canvases ??= new parts.Canvases(this.#svg!, () => this.paint());
        this.#canvases.paint({ marks, width, height, theme, bulk, paintApart, isUrgent, onShown, fail });
      } else if (parts || !bulk) {
        this.#canvases?.hide();
        onShown(marks, marks);
      }
    } catch (error) {
      settings.onDrawError(error);
    }
  }

  #refresh(): void {
    const { settings, builder: last } = this;
    const svg = this.#svg;
    if (!settings || !svg) return;
    const width = pixelsOf(settings.props.width) ?? this.#measured.width;
    const height = pixelsOf(settings.props.height) ?? this.#measured.height;
    this.builder =
      settings.content &&
      new settings.MarkBuilder(
        settings.content,
        width,
        height,
        this.#theme?.measure ?? estimateWidth,
        this.#theme?.color.bind(this.#theme),
        fontSizeOf(this.#theme?.fontSize ?? settings.props.style?.['--aquanim-font-size']),
      );
    if (this.builder && (width !== last?.width || height !== last.height)) {
      this.#glide = new Glide(lerpRect, sameRect);
      svg.setAttribute('width', `${width}`);
      svg.setAttribute('height', `${height}`);
      svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    }
    this.paint();
  }

  #isCanvasFaster(marks: readonly Mark[], { frame, animating }: Moment<F>): boolean {
    // Changing painters is costly too, so a chart that joined a crowd stays on canvas while any other moves.
    this.#isInCrowd = runningClocks() > (this.#isInCrowd ? 0 : animating ? MOST_SVG_CHARTS : Infinity);
    return (
      this.#isInCrowd ||
      (this.builder?.content.drawing.prefersCanvas?.(frame, animating) ?? countMarks(marks) > MOST_SVG_MARKS)
    );
  }
}
