import { bikeDays, bikeRentals, HOURS, type BikeDay } from '#datasets/bike-rentals';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { LineDensity, storyboard, type LineDensityProps } from 'aquanim';
import { useMemo, useState } from 'react';

export default {
  title: 'Charts/LineDensity',
  component: LineDensity,
  args: { representatives: 3 },
  argTypes: {
    representatives: { control: { type: 'range', min: 0, max: 7 } },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof LineDensity>;

type Story = StoryObj<Partial<LineDensityProps<BikeDay>>>;

/** Each row is a day, with a column for each hour. Drag on the plot to draw a timebox. */
export const BikeRentals: Story = {
  render: (args) => (
    <LineDensity data={bikeDays} x={HOURS} series="date" title="Bicycles rented in Washington, by hour" {...args} />
  ),
};

/** The days that are busy from noon to three. One density is blended into the other. */
export const Timebox: Story = {
  ...BikeRentals,
  args: { defaultQueries: [{ x: [12, 15], y: [350, 800] }], from: { queries: [] } },
};

/** Queries combine: days that climb steeply into the morning rush, and are quiet late at night. */
export const SlopeAndTimebox: Story = {
  ...BikeRentals,
  args: {
    defaultQueries: [
      { x: [6, 8], slope: [150, 400], at: 130 },
      { x: [22, 23], y: [0, 180] },
    ],
  },
};

/** A logarithmic axis shows the night. */
export const LogScale: Story = { ...BikeRentals, args: { yAxis: { scale: 'log' } } };

/** The density and the lines are the data of a storyboard. */
export const Entrance: Story = {
  ...BikeRentals,
  args: {
    entrance: storyboard({
      version: 1,
      units: [
        { select: { role: ['axis', 'grid', 'legend'] } },
        { select: 'data', effects: [{ type: 'wipe', from: 'left', duration: 1400 }] },
      ],
    }),
  },
};

/** Long rows, and the keys that match put to use. */
export const Matches: StoryObj = {
  render: function Matches() {
    const [dates, setDates] = useState<readonly string[]>([]);
    const working = bikeDays.filter(({ date, day_type }) => day_type === 'workday' && dates.includes(date));
    return (
      <>
        <LineDensity
          data={bikeRentals}
          x="hour"
          y="rentals"
          series="date"
          defaultQueries={[{ x: [7.8, 8.2], y: [300, 900] }]}
          onMatchesChange={setDates}
        />
        <p>
          {working.length} of these {dates.length} days are working days.
        </p>
      </>
    );
  },
};

/** Made-up waves, in three families. */
export const TenThousand: StoryObj = {
  render: function TenThousand() {
    const [rows, columns] = useMemo(() => {
      const steps = Array.from({ length: 60 }, (_, step) => step);
      const noise = (seed: number) => Math.sin(seed * 12.9898) + Math.sin(seed * 78.233) + Math.sin(seed * 37.719);
      const wave = (s: number, step: number) =>
        (10 + 2 * noise(s)) * Math.sin(step / (6 + 3 * (s % 3)) + 2 * (s % 3) + noise(s + 0.3) / 8) + noise(s + 0.7);
      const rowOf = (_: unknown, s: number) => Object.fromEntries(steps.map((step) => [step, wave(s, step)]));
      return [Array.from({ length: 10_000 }, rowOf), steps.map(String)] as const;
    }, []);
    return <LineDensity data={rows} x={columns} />;
  },
};
