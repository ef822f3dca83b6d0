import csv from './bike-rentals-by-hour.csv?raw';
import { parse } from './parse';

/** One day, with a column of rentals for each hour. */
export interface BikeDay {
  date: string;
  day_type: 'workday' | 'weekend' | 'holiday';
  [hour: `${number}`]: number | null;
}

export const bikeDays = parse<BikeDay>(csv);

/** The names of the hours' columns. */
export const HOURS = Array.from({ length: 24 }, (_, hour) => `${hour}` as const);

/** The same as long rows: one for each day and hour. */
export const bikeRentals = bikeDays.flatMap((day) =>
  HOURS.map((hour) => ({ date: day.date, day_type: day.day_type, hour: +hour, rentals: day[hour] })),
);
