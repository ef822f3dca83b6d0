import type { Mark } from '@aquanim/core/marks/mark';
import type { Moment } from '@aquanim/hooks/clock/clock';
import { runningClocks } from '@aquanim/hooks/clock/frame-loop';
import { DEFAULT_SIZE, type Viewed } from '@aquanim/hooks/clock/use-clock';
import { CanvasPainter } from '../paint/canvas-painter';
import { estimateWidth, hasCanvas } from '../paint/measure';
import { PageTheme } from '../paint/page-theme';
import { SvgPainter } from '../paint/svg-painter';
import type { Composer, Scene } from './composer';
import { Cursor } from './cursor';
import type { Layout, Shot } from './drawing';
import { Glide } from './glide';
import type { ChartProps } from './props';
import { watchSize } from './watch-size';

/** What a render hands to the screen. */
export interface Staging<F extends Viewed, L extends Layout, D> {
  /** Undefined while the chart shows an error. */
  scene: Scene<F, L, D> | undefined;
  props: Pick<ChartProps<F, D>, 'width' | 'height' | 'renderer' | 'onHover' | 'onClick'>;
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
export class Screen<F extends Viewed, L extends Layout, D> {
  readonly cursor: Cursor<F, L, D> = new Cursor(this);
  staging?: Staging<F, L, D>;
  composer?: Composer<F, L, D>;
  /** What was last painted. */
  shot?: Shot<F, L>;
  marks: readonly Mark[] = [];
  picture?: HTMLElement;
  #moment?: Moment<F>;
  #isInCrowd = false;
  #glide = new Glide();
  #measured = DEFAULT_SIZE;
  #svg?: SVGSVGElement;
  #svgPainter?: SvgPainter;
  #canvasPainter?: CanvasPainter;
  #theme?: PageTheme;
  #listeners = new Set<() => void>();

  /** Calls `listener` after each painting. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Joins the screen to its elements, until the returned function is called. */
  attach(root: HTMLElement, picture: HTMLElement, svg: SVGSVGElement): () => void {
    this.picture = picture;
    this.#svg = svg;
    this.#svgPainter = new SvgPainter(svg);
    if (hasCanvas()) this.#theme = new PageTheme(root, () => this.#refresh());
    const stopWatching = watchSize(picture, (size) => {
      this.#measured = size;
      if (this.staging) this.#theme?.read();
      this.#refresh();
    });
    const stopListening = this.cursor.listen(picture);
    return () => {
      stopWatching();
      stopListening();
      this.#theme?.dispose();
      this.#canvasPainter?.release();
      this.#svgPainter = this.#canvasPainter = this.#theme = undefined;
    };
  }

  /** Takes a render's scene and props. */
  stage(staging: Staging<F, L, D>): void {
    this.staging = staging;
    this.#refresh();
  }

  /** Holds painting back until the next `stage`, since a commit may change both the moment and the scene. */
  hold(): void {
    this.staging = undefined;
  }

  show = (moment: Moment<F>): void => {
    this.#moment = moment;
    this.paint();
  };

  paint(): void {
    const { staging, composer } = this;
    const moment = this.#moment;
    if (!staging || !moment || !this.#svgPainter) return;
    try {
      this.shot = composer?.shot(moment, this.#glide);
      const cursorMarks = this.cursor.follow(composer?.isBlank(moment) ? undefined : this.shot, moment.animating);
      this.#paintMarks(composer?.marks(moment, this.shot).concat(cursorMarks) ?? [], moment);
      for (const listener of this.#listeners) listener();
    } catch (error) {
      staging.onDrawError(error);
    }
  }

  #refresh(): void {
    const { staging, composer: last } = this;
    const svg = this.#svg;
    if (!staging || !svg) return;
    const { width = this.#measured.width, height = this.#measured.height } = staging.props;
    this.composer =
      staging.scene &&
      new staging.scene.Composer(
        staging.scene,
        width,
        height,
        this.#theme?.measure ?? estimateWidth,
        this.#theme?.color.bind(this.#theme),
      );
    if (this.composer && (width !== last?.width || height !== last.height)) {
      this.#glide = new Glide();
      svg.setAttribute('width', `${width}`);
      svg.setAttribute('height', `${height}`);
      svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    }
    this.paint();
  }

  #paintMarks(marks: Mark[], { frame, animating }: Moment<F>): void {
    const { composer } = this;
    const theme = this.#theme;
    const { renderer = 'auto' } = this.staging!.props;
    this.marks = marks;
    // Changing painters is costly too, so a chart that joined a crowd stays on canvas while any other moves.
    this.#isInCrowd = runningClocks() > (this.#isInCrowd ? 0 : animating ? MOST_SVG_CHARTS : Infinity);
    const isFaster = () =>
      this.#isInCrowd ||
      (composer!.scene.drawing.prefersCanvas?.(frame, animating) ?? countMarks(marks) > MOST_SVG_MARKS);
    if (composer && theme && (renderer === 'auto' ? isFaster() : renderer === 'canvas')) {
      this.#svgPainter!.paint([]);
      (this.#canvasPainter ??= new CanvasPainter(this.#svg!, () => this.paint())).paint(
        marks,
        composer.width,
        composer.height,
        theme,
      );
    } else {
      this.#canvasPainter?.hide();
      this.#svgPainter!.paint(marks, theme && animating ? TEXT_SLACK / theme.density : 0);
    }
  }
}
