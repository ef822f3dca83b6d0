import csv from './digits-predictions.csv?raw';
import { parse } from './parse';

export interface Prediction {
  actual: number;
  predicted: number;
}

export const digits = parse<Prediction>(csv);
