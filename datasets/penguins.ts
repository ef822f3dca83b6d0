import csv from './penguins.csv?raw';
import { parse } from './parse';

export interface Penguin {
  species: string;
  island: string;
  bill_length_mm: number | null;
  bill_depth_mm: number | null;
  flipper_length_mm: number | null;
  body_mass_g: number | null;
  sex: string | null;
}

export const penguins = parse<Penguin>(csv);
