import csv from './earthquakes.csv?raw';
import { parse } from './parse';

export interface Earthquake {
  time: string;
  magnitude: number;
  depth_km: number;
  latitude: number;
  longitude: number;
  type: string;
}

export const earthquakes = parse<Earthquake>(csv);
