import csv from './central-park-temperature.csv?raw';
import { parse } from './parse';

export interface ParkDay {
  date: string;
  temp_max_f: number | null;
  temp_min_f: number | null;
}

/** A megabyte of text: import it only from a page that loads on demand. */
export const centralPark = parse<ParkDay>(csv);
