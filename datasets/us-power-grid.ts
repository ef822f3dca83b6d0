import csv from './us-power-grid.csv?raw';
import { parse } from './parse';

export const powerGrid = parse<{ source: number; target: number }>(csv);
