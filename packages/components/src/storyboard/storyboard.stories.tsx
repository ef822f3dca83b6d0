import { electricity } from '#datasets/electricity';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedBarRace, AnimatedHistogram, AnimatedStackedBars, storyboard } from 'aquanim';
import type { StoryboardEffect } from 'aquanim/core';

type Args = StoryboardEffect & { progress?: number };

export default {
  title: 'Storyboards/Entrance',
  argTypes: { progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } } },
} satisfies Meta<Args>;

/** The axes fade in. Then the bins fill as one vessel, at a steady flow, so the level quickens where they narrow. */
export const Fill: StoryObj<Args> = {
  render: ({ progress }) => (
    <AnimatedHistogram
      data={penguins}
      value="body_mass_g"
      title="Body mass of penguins, g"
      progress={progress}
      entrance={storyboard({
        version: 1,
        units: [
          { select: { role: ['axis', 'grid'] } },
          { select: 'data', start: 'after previous', effects: [{ type: 'fill', duration: 1800 }] },
        ],
      })}
    />
  ),
};

/** Each effect, on one bar after another. A change of the controls plays it again. */
export const Effects: StoryObj<Args> = {
  args: { type: 'wipe', out: false, scope: 'group', easing: 'ease-out' },
  argTypes: {
    type: { control: 'select', options: ['fill', 'drain', 'fade', 'grow', 'wipe', 'circle', 'wheel'] },
    from: { control: 'select', options: [undefined, 'left', 'right', 'top', 'bottom'] },
    scope: { control: 'inline-radio', options: ['mark', 'group'] },
    easing: { control: 'select', options: ['linear', 'ease-in', 'ease-out', 'ease-in-out', 'bounce'] },
  },
  render: ({ progress, ...effect }) => (
    <AnimatedStackedBars
      key={JSON.stringify(effect)}
      data={electricity}
      category="year"
      series="source"
      value="net_generation_gwh"
      title="Electricity generated in Iowa, GWh"
      progress={progress}
      entrance={storyboard({
        version: 1,
        units: [
          { select: 'data', groupBy: [{ field: 'category', delay: 90 }], effects: [{ ...effect, duration: 900 }] },
        ],
      })}
    />
  ),
};

/** The bars come from last place to first, the longer ones more slowly. Then the race starts. */
export const BeforeARace: StoryObj<Args> = {
  render: ({ progress }) => (
    <AnimatedBarRace
      data={population}
      time="year"
      name="country"
      value="population"
      progress={progress}
      entrance={storyboard({
        version: 1,
        units: [
          {
            select: 'data',
            groupBy: [{ field: 'place', sort: 'descending', delay: 120 }],
            effects: [{ type: 'grow', easing: 'ease-out', duration: { field: 'value', min: 250, max: 1200 } }],
          },
        ],
      })}
    />
  ),
};
