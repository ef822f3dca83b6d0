import csv from './fe-4elt2.csv?raw';
import { parse } from './parse';

export const fe4elt2 = parse<{ source: number; target: number }>(csv);
