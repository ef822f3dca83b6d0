import type { Mark } from '@aquanim/core/marks';
import { attributesOf, isVisible, tagOf, type Attributes } from './svg-node';

interface Painted {
  element: SVGElement;
  attributes: Attributes;
  mark?: Mark;
  children?: SvgPainter;
  /** The last pass that drew it. */
  pass: number;
}

function write(element: SVGElement, name: string, value: Attributes[string]): void {
  if (value === undefined) element.removeAttribute(name);
  // A strict content security policy forbids the style attribute, but allows this.
  else if (name === 'style') element.style.cssText = value as string;
  else element.setAttribute(name, value as string);
}

/** Keeps an SVG element's children in step with a list of marks, touching only what changed. */
export class SvgPainter {
  #painted = new Map<string, Painted>();
  #pass = 0;
  #lastSlack = 0;

  constructor(private parent: SVGElement) {}

  /** A text stays put until it has moved by `slack` pixels, since each move lays it out afresh. */
  paint(marks: readonly Mark[], slack = 0): void {
    const { parent } = this;
    const painted = this.#painted;
    // The first pass replaces the server's markup.
    if (this.#pass++ === 0) parent.textContent = '';
    const elements = marks.filter(isVisible).map((mark) => this.#update(mark, slack));
    this.#lastSlack = slack;
    if (painted.size > elements.length) {
      painted.forEach(({ element, pass }, key) => {
        if (pass === this.#pass) return;
        element.remove();
        painted.delete(key);
      });
    }
    let next = parent.firstChild;
    for (const element of elements) {
      if (element === next) next = element.nextSibling;
      else parent.insertBefore(element, next);
    }
  }

  #update(mark: Mark, slack: number): SVGElement {
    const tag = tagOf(mark);
    // Users' names are keys too, so they may equal the chart's own, and each other once shortened.
    let key = `${tag} ${mark.role} ${mark.key}`;
    let entry: Painted | undefined;
    while ((entry = this.#painted.get(key))?.pass === this.#pass) key += '+';
    if (!entry) {
      const element = this.parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag);
      this.#painted.set(key, (entry = { element, attributes: {}, pass: 0 }));
    }
    const { element, attributes: before, mark: last } = entry;
    entry.pass = this.#pass;
    if (mark === last && slack >= this.#lastSlack) return element;
    const after = attributesOf(mark);
    for (const name in after) {
      const value = after[name];
      if (value === before[name]) continue;
      // A turned text has its place in its transform too.
      const isPlace = mark.type === 'text' && !mark.angle && (name === 'x' || name === 'y');
      if (isPlace && Math.abs(+value! - +before[name]!) < slack) after[name] = before[name];
      else write(element, name, value);
    }
    for (const name in before) if (!(name in after)) write(element, name, undefined);
    if (mark.type === 'group') (entry.children ??= new SvgPainter(element)).paint(mark.marks, slack);
    if (mark.type === 'text') {
      if (last?.type !== 'text') element.textContent = mark.text;
      else if (last.text !== mark.text) element.firstChild!.nodeValue = mark.text;
    }
    entry.attributes = after;
    entry.mark = mark;
    return element;
  }
}
