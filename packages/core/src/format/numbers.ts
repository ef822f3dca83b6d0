/** Writes numbers in one locale. */
export interface NumberFormats {
  locale: string;
  /** Whole numbers in full, and others to four digits or so: 1,234,567 and 12.35. */
  number(value: number): string;
  /** 1.2M. */
  compact(value: number): string;
  /** A share as 41.5%. */
  percent(share: number): string;
  /** The shortest format that tells the given ticks apart. */
  ticks(values: readonly number[]): (value: number) => string;
}

/** The formats of a locale. The default is fixed, so that a server and a browser agree. */
export function numberFormats(locale = 'en-US'): NumberFormats {
  // Building an Intl format costs far more than using one, so each is built on first use.
  const format = (options: Intl.NumberFormatOptions) => {
    let built: Intl.NumberFormat | undefined;
    return (value: number) => (built ??= new Intl.NumberFormat(locale, options)).format(value || 0);
  };
  const large = format({ maximumFractionDigits: 2 });
  const small = format({ maximumSignificantDigits: 4 });
  const exact = format({ maximumSignificantDigits: 15 });
  const exactCompact = format({ notation: 'compact', maximumSignificantDigits: 15 });
  const scientific = format({ notation: 'scientific', maximumSignificantDigits: 15 });
  const percent = format({ style: 'percent', maximumFractionDigits: 1 });
  const smallPercent = format({ style: 'percent', maximumSignificantDigits: 2 });
  return {
    locale,
    number: (value) => (Math.abs(value) >= 10 ? large : small)(value),
    compact: format({ notation: 'compact', maximumSignificantDigits: 3 }),
    percent: (share) => (Math.abs(share) < 0.001 ? smallPercent : percent)(share),
    ticks(values) {
      const most = Math.max(...values.map(Math.abs));
      const step = values.length > 1 ? Math.abs(values[1] - values[0]) : most;
      if (most >= 1e15 || (most > 0 && most < 1e-5)) return (value) => (value ? scientific : exact)(value);
      return most >= 1e4 && step >= most / 100 ? exactCompact : exact;
    },
  };
}
