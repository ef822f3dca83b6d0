import type { Mark } from '@aquanim/core/marks/mark';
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

  constructor(private parent: SVGElement) {}

  paint(marks: readonly Mark[]): void {
    const { parent } = this;
    const painted = this.#painted;
    // The first pass replaces the server's markup.
    if (this.#pass++ === 0) parent.textContent = '';
    const elements: SVGElement[] = [];
    for (const mark of marks) if (isVisible(mark)) elements.push(this.#update(mark));
    if (painted.size > elements.length) {
      for (const [key, { element, pass }] of painted) {
        if (pass === this.#pass) continue;
        element.remove();
        painted.delete(key);
      }
    }
    let next = parent.firstChild;
    for (const element of elements) {
      if (element === next) next = element.nextSibling;
      else parent.insertBefore(element, next);
    }
  }

  #update(mark: Mark): SVGElement {
    const tag = tagOf(mark);
    // Users' names are keys too, so they may equal the chart's own, and each other once shortened.
    let key = `${tag} ${mark.role} ${mark.key}`;
    while (this.#painted.get(key)?.pass === this.#pass) key += '+';
    let entry = this.#painted.get(key);
    if (!entry) {
      const element = this.parent.ownerDocument.createElementNS('http://www.w3.org/2000/svg', tag);
      this.#painted.set(key, (entry = { element, attributes: {}, pass: 0 }));
    }
    const { element, attributes: before, mark: last } = entry;
    entry.pass = this.#pass;
    if (mark === last) return element;
    const after = attributesOf(mark);
    for (const name in after) if (after[name] !== before[name]) write(element, name, after[name]);
    for (const name in before) if (!(name in after)) write(element, name, undefined);
    if (mark.type === 'group') (entry.children ??= new SvgPainter(element)).paint(mark.marks);
    if (mark.type === 'text') {
      if (last?.type !== 'text') element.textContent = mark.text;
      else if (last.text !== mark.text) element.firstChild!.nodeValue = mark.text;
    }
    entry.attributes = after;
    entry.mark = mark;
    return element;
  }
}
