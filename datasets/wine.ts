import csv from './wine.csv?raw';
import { parse } from './parse';

export interface Wine {
  alcohol: number;
  malic_acid: number;
  ash: number;
  alcalinity_of_ash: number;
  magnesium: number;
  total_phenols: number;
  flavanoids: number;
  nonflavanoid_phenols: number;
  proanthocyanins: number;
  color_intensity: number;
  hue: number;
  od280_od315_of_diluted_wines: number;
  proline: number;
  class: string;
}

export const wine = parse<Wine>(csv);
