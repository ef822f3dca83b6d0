import type { Mark } from '@aquanim/core/marks';
import { attributesOf, isVisible, tagOf, type Attributes } from './svg-node';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes any text safe inside an element or an attribute. Control characters, which XML forbids, become spaces. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ENTITIES[character] ?? ' ');
}

export interface MarkupOptions {
  /** Rewrites an element's attributes, as to resolve its colours. */
  adjust?(attributes: Attributes): Attributes;
  /** Puts each element on a line of its own, after this much space. */
  indent?: string;
}

/** Marks as SVG text, without the `svg` element around them. */
export function svgMarkup(marks: readonly Mark[], options: MarkupOptions = {}): string {
  const { adjust, indent } = options;
  const newLine = indent === undefined ? '' : `\n${indent}`;
  let markup = '';
  for (const mark of marks.filter(isVisible)) {
    const tag = tagOf(mark);
    const attributes = attributesOf(mark);
    markup += `${newLine}<${tag}`;
    for (const [name, value] of Object.entries(adjust?.(attributes) ?? attributes)) {
      if (value !== undefined) markup += ` ${name}="${escapeXml(String(value))}"`;
    }
    if (mark.type === 'text') markup += `>${escapeXml(mark.text)}</${tag}>`;
    else if (mark.type !== 'group') markup += '/>';
    else markup += `>${svgMarkup(mark.marks, { adjust, indent: indent && `${indent}  ` })}${newLine}</${tag}>`;
  }
  return markup;
}
