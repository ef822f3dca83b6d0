import csv from './gapminder-life-expectancy.csv?raw';
import { parse } from './parse';

export interface LifeExpectancy {
  year: number;
  country: string;
  region: string;
  life_expectancy: number;
}

export const lifeExpectancy = parse<LifeExpectancy>(csv);
