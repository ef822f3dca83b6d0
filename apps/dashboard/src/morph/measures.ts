import type { Wine } from '#datasets/wine';

export type Measure = Exclude<keyof Wine, 'class'>;

export const MEASURES: Record<Measure, string> = {
  alcohol: 'Alcohol',
  malic_acid: 'Malic acid',
  ash: 'Ash',
  alcalinity_of_ash: 'Alkalinity of ash',
  magnesium: 'Magnesium',
  total_phenols: 'Phenols',
  flavanoids: 'Flavanoids',
  nonflavanoid_phenols: 'Other phenols',
  proanthocyanins: 'Proanthocyanins',
  color_intensity: 'Colour intensity',
  hue: 'Hue',
  od280_od315_of_diluted_wines: 'OD280/OD315',
  proline: 'Proline',
};
