import csv from './us-unemployment-by-industry.csv?raw';
import { parse } from './parse';

export interface Unemployment {
  month: string;
  industry: string;
  unemployed_thousands: number;
}

export const unemployment = parse<Unemployment>(csv);
