import csv from './seattle-weather.csv?raw';
import { parse } from './parse';

export interface Weather {
  date: string;
  precipitation_mm: number;
  temp_max_c: number;
  temp_min_c: number;
}

export const weather = parse<Weather>(csv);
