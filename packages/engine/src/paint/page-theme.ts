import { fillUnder, inkOn, mix, unmix } from '@aquanim/core/paint';
import { windowOf } from '../page/page';
import { measureIn, type Measure } from '../text/measure';

const DEPENDS_ON_PAGE = /var\(|currentcolor|light-dark|canvas/i;
const MOSTLY_CLEAR = /(,|\/) 0(\.[0-4]\d*)?\)$/;
const MOST_CACHED = 2000;

/** The first solid background at or behind an element. */
export function backgroundBehind(element: Element): string | undefined {
  for (let at: Element | undefined = element; at; at = at.parentElement ?? (at.getRootNode() as ShadowRoot).host) {
    const color = getComputedStyle(at).backgroundColor;
    if (color.startsWith('rgb(') || !MOSTLY_CLEAR.test(color)) return color;
  }
}

/**
 * The font and colours that a chart takes from the page. Each colour that depends on the page gets a hidden probe
 * with a CSS transition, whose end tells of any change of theme, however it was made, with nothing polled.
 */
export class PageTheme {
  fontFamily = '';
  /** `--aquanim-font-size`, in pixels. */
  fontSize = '';
  measure!: Measure;
  #shelf = document.createElement('div');
  #probes = new Map<string, HTMLElement>();
  #colors = new Map<string, string>();
  #listening = new AbortController();

  constructor(
    private root: HTMLElement,
    onChange: () => void,
  ) {
    this.#shelf.style.cssText =
      'position:absolute;visibility:hidden;forced-color-adjust:preserve-parent-color;font-size:var(--aquanim-font-size,12px);transition:font-size 1ms!important';
    root.append(this.#shelf);
    this.read();
    const { signal } = this.#listening;
    const refresh = () => {
      this.read();
      onChange();
    };
    const onTransition = ({ target, propertyName }: TransitionEvent) => {
      const isOurs = this.#shelf.contains(target as Node) || (target as Node).contains(root);
      if (isOurs && /(color|font-size)$/.test(propertyName)) refresh();
    };
    const onFont = () => {
      this.fontFamily = '';
      refresh();
    };
    root.getRootNode().addEventListener('transitionend', onTransition as EventListener, { signal });
    root.ownerDocument.fonts.addEventListener('loadingdone', onFont, { signal });
    // A query tells only of leaving the density that it names.
    const watchDensity = (event?: Event): void => {
      const query = windowOf(root).matchMedia(`(resolution:${this.density}dppx)`);
      query.addEventListener('change', watchDensity, { signal, once: true });
      if (event) refresh();
    };
    watchDensity();
  }

  /** The screen's pixels to each of the page's. */
  get density(): number {
    return windowOf(this.root).devicePixelRatio;
  }

  /** Reads the page again. */
  read(): void {
    this.#colors.clear();
    const { fontFamily } = getComputedStyle(this.root);
    if (fontFamily !== this.fontFamily) this.measure = measureIn((this.fontFamily = fontFamily), windowOf(this.root));
    this.fontSize = getComputedStyle(this.#shelf).fontSize;
    const text = this.color('currentColor');
    this.root.style.setProperty('--aquanim-page', backgroundBehind(this.root) ?? inkOn(text));
  }

  color(css: string): string {
    let color = this.#colors.get(css);
    if (color === undefined) {
      if (this.#colors.size > MOST_CACHED) this.#colors.clear();
      this.#colors.set(css, (color = this.#resolve(css)));
    }
    return color;
  }

  dispose(): void {
    this.#listening.abort();
    this.#shelf.remove();
  }

  /** A blend is resolved by its parts, so that animating one never asks the page for a style. */
  #resolve(css: string): string {
    if (!DEPENDS_ON_PAGE.test(css)) return css;
    const parts = unmix(css);
    if (parts) return mix(this.color(parts[0]), this.color(parts[1]), parts[2]);
    const fill = fillUnder(css);
    if (fill) return inkOn(this.color(fill));
    let probe = this.#probes.get(css);
    if (!probe) {
      this.#probes.set(css, (probe = document.createElement('i')));
      probe.style.color = css;
      // Theme switchers often turn every transition off while they switch.
      probe.style.setProperty('transition', 'color 1ms', 'important');
      this.#shelf.append(probe);
    }
    return getComputedStyle(probe).color;
  }
}
