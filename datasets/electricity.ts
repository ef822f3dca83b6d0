import csv from './iowa-electricity.csv?raw';
import { parse } from './parse';

export interface Generation {
  year: number;
  source: string;
  net_generation_gwh: number;
}

export const electricity = parse<Generation>(csv);
