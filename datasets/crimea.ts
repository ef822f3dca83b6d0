import csv from './nightingale-crimea.csv?raw';
import { parse } from './parse';

export interface CrimeaMonth {
  month: string;
  disease: number;
  wounds: number;
  other: number;
}

export const crimea = parse<CrimeaMonth>(csv);
