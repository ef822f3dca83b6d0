import csv from './dwt-1005.csv?raw';
import { parse } from './parse';

export const dwt1005 = parse<{ source: number; target: number }>(csv);
