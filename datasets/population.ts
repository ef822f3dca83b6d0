import csv from './gapminder-population.csv?raw';
import { parse } from './parse';

export interface Population {
  year: number;
  country: string;
  region: string;
  population: number;
}

export const population = parse<Population>(csv);
