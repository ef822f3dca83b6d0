/** The words of a `LiquidChart`. */
export interface LiquidChartStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** Heads the table's column of keys. */
  liquid: string;
  /** Names a liquid's amount. */
  area: string;
}

export const STRINGS: LiquidChartStrings = { name: 'Chart', liquid: 'Liquid', area: 'Area' };
