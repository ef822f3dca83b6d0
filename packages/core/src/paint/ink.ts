/** The CIE lightness of a fill above which dark text reads better on it than light. */
export const INK_THRESHOLD = 56;

const INK_SUFFIX = ` clamp(0,(${INK_THRESHOLD} - l)*999,100) 0 0/1)`;

/** Black or white, whichever reads better on `fill`. It is a CSS colour itself, so it follows the theme. */
export function inkOn(fill: string): string {
  return `lch(from ${fill}${INK_SUFFIX}`;
}

/** The fill that an `inkOn` colour was made for, or undefined for any other colour. */
export function fillUnder(ink: string): string | undefined {
  return ink.endsWith(INK_SUFFIX) ? ink.slice('lch(from '.length, -INK_SUFFIX.length) : undefined;
}
