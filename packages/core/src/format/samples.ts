import type { NumberFormats } from './numbers';

/** Writes a place on an axis in full, but for the noise in a float's last digits. */
export function inFull({ ticks }: NumberFormats, value: number, digits = 13): string {
  return ticks([value, value])(value % 1 ? +value.toPrecision(digits) : value);
}

/** Writes values that vary by `span` as usual, or with as many more decimals as it takes to tell them apart. */
export function toldApart(formats: NumberFormats, span: number): (value: number) => string {
  const decimals = 2 - Math.floor(Math.log10(span));
  return (value) => {
    const whole = Math.floor(Math.log10(Math.abs(value))) + 1;
    const isFiner = value && decimals > (whole > 1 ? 2 : 4 - whole) && decimals + whole < 16;
    return isFiner ? inFull(formats, value, decimals + whole) : formats.number(value);
  };
}
