/** Writes a share with a fixed number of decimals. */
export type Percent = (share: number, decimals: number) => string;

/** Percentages that line up with their neighbours. Rounding never turns a few errors into none, or nearly all into all. */
export function percents(locale: string): Percent {
  const formats: Intl.NumberFormat[] = [];
  return (share, decimals) => {
    const { format } = (formats[decimals] ??= new Intl.NumberFormat(locale, {
      style: 'percent',
      minimumFractionDigits: decimals,
    }));
    const least = 0.01 / 10 ** decimals;
    if (share > 0 && share < least / 2) return `<${format(least)}`;
    // A whole can reach here a rounding error short of 1.
    return share < 1 - 1e-9 && share >= 1 - least / 2 ? `>${format(1 - least)}` : format(share);
  };
}
