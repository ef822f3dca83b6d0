import { directionOf, hasCanvas, measureIn } from '@aquanim/engine/text';

const FAMILY = /"[^"]*"|'[^']*'|[^,\s][^,]*/g;
/** Names that only one maker's browsers know. */
const ALIAS = /^(-|ui-|BlinkMacSystemFont$)/;
/** A name that CSS reads without quotes, which lottie-web does not add and native players do not remove. */
const BARE = /^["']([\p{L}_][\p{L}\d_-]*(?: [\p{L}_][\p{L}\d_-]*)*)["']$/u;

/** A family that the browser lacks gives way to whatever follows it. */
function isAtHand(family: string): boolean {
  const [one, other] = ['serif', 'monospace'].map((fallback) => measureIn(`${family},${fallback}`)('Wil1', 20));
  return one === other;
}

/** The one family that stands for a CSS font list: the first that the browser has, or with no browser the first. */
export function familyOf(list: string): string {
  const families = (list.match(FAMILY) ?? []).map((name) => name.trim().replace(BARE, '$1'));
  const portable = families.filter((family) => !ALIAS.test(family));
  const named = hasCanvas() ? portable.find(isAtHand) : undefined;
  return named ?? portable[0] ?? 'sans-serif';
}

const JOINER = '\u200d';
const LETTER = /\p{RI}{2}|[^\u200d][\p{Emoji_Modifier}\ufe0f]?/gu;

/**
 * A text as a Lottie document holds it. lottie-web sets letters one by one from the left, but leaves those that have
 * joiners between them to the browser, which knows their order. Joiners would change the shapes of Arabic letters.
 */
export function lettered(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, ' ');
  if (!/\p{sc=Hebrew}/u.test(plain) || /\p{sc=Arabic}/u.test(plain)) return plain;
  return (directionOf(plain) === 'rtl' ? `\u202b${plain}\u202c` : plain).match(LETTER)!.join(JOINER);
}
