/** Splits text at its first comma outside brackets. */
export function splitAtComma(text: string): [string, string | undefined] {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '(') depth++;
    else if (text[i] === ')') depth--;
    else if (text[i] === ',' && depth === 0) return [text.slice(0, i).trim(), text.slice(i + 1).trim()];
  }
  return [text.trim(), undefined];
}

/** The arguments that `mix` made a colour from, or undefined for any other colour. */
export function unmix(color: string): [a: string, b: string, t: number] | undefined {
  const match = /^color-mix\(in srgb,(.+) ([\d.]+)%\)$/.exec(color);
  if (!match) return undefined;
  const [a, b] = splitAtComma(match[1]);
  return b === undefined || a.endsWith('%') ? undefined : [a, b, Number(match[2]) / 100];
}
