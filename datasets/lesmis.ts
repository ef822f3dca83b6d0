import csv from './lesmis.csv?raw';
import { parse } from './parse';

export const lesmis = parse<{ source: string; target: string }>(csv);
