import { lifeExpectancy } from '#datasets/life-expectancy';
import { unemployment } from '#datasets/unemployment';
import { wine } from '#datasets/wine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedBarRace, AnimatedStackedBars, MorphChart } from 'aquanim';
import { assignedScheme, generatedScheme, highlightScheme } from 'aquanim/core';

interface Args {
  seed: number;
  colorBlindSafe: boolean;
  progress?: number;
}

export default {
  title: 'Building blocks/Colour',
  args: { seed: 1, colorBlindSafe: false },
  argTypes: {
    seed: { control: { type: 'range', min: 1, max: 20, step: 1 } },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
  },
} satisfies Meta<Args>;

type Story = StoryObj<Args>;

/** In the order given, the two blues go to cultivars that mix. The scheme gives them to the two that do not. */
export const AssignedToPoints: Story = {
  argTypes: { seed: { control: false } },
  render: ({ colorBlindSafe, progress }) => {
    const palette = ['#267ed2', '#6fb1ec', '#dc594f'];
    const chart = { data: wine, fields: ['proline', 'flavanoids'], color: 'class', height: 300 } as const;
    return (
      <>
        <MorphChart {...chart} title="In the order given" colors={palette} progress={progress} />
        <MorphChart
          {...chart}
          title="Assigned"
          colors={assignedScheme({ palette, colorBlindSafe })}
          progress={progress}
        />
      </>
    );
  },
};

/** Segments that lie on one another get the colours that differ most. */
export const AssignedToStacks: Story = {
  render: ({ seed, colorBlindSafe, progress }) => (
    <AnimatedStackedBars
      data={unemployment.filter(({ month }) => month.endsWith('-01'))}
      category="month"
      series="industry"
      value="unemployed_thousands"
      title="Unemployed in the United States, thousands"
      colors={assignedScheme({ seed, colorBlindSafe })}
      height={480}
      progress={progress}
    />
  ),
};

/** There are more countries than colours, so colours repeat, but among bars that are never neighbours. */
export const AssignedToARace: Story = {
  render: ({ seed, colorBlindSafe, progress }) => (
    <AnimatedBarRace
      data={lifeExpectancy}
      time="year"
      name="country"
      value="life_expectancy"
      title="Life expectancy, years"
      colors={assignedScheme({ seed, colorBlindSafe })}
      progress={progress}
    />
  ),
};

/** New colours for this data and this page, with Construction's locked. Switch the theme, and they follow. */
export const Generated: StoryObj<Args & { chroma: number }> = {
  args: { chroma: 60 },
  argTypes: { chroma: { control: { type: 'range', min: 20, max: 100, step: 5 } } },
  render: ({ seed, colorBlindSafe, chroma, progress }) => (
    <AnimatedStackedBars
      data={unemployment.filter(({ month }) => month.endsWith('-01'))}
      category="month"
      series="industry"
      value="unemployed_thousands"
      title="Unemployed in the United States, thousands"
      colors={generatedScheme({ seed, colorBlindSafe, chroma, locked: { Construction: '#ed9f2e' } })}
      height={480}
      progress={progress}
    />
  ),
};

/** Drag across the plot, or click the legend. The wines outside the selection fade, and still show their cultivar. */
export const HighlightedPoints: Story = {
  render: ({ seed, colorBlindSafe, progress }) => (
    <MorphChart
      data={wine}
      fields={['alcohol', 'flavanoids', 'color_intensity']}
      color="class"
      defaultSelection={wine.flatMap(({ alcohol }, i) => (alcohol > 13.5 ? i : []))}
      colors={highlightScheme({ seed, colorBlindSafe })}
      progress={progress}
    />
  ),
};

/** In stacked bars the baseline is the selection. Click the legend to choose another. */
export const HighlightedSeries: Story = {
  render: ({ seed, colorBlindSafe, progress }) => (
    <AnimatedStackedBars
      data={unemployment.filter(({ month }) => month.endsWith('-01'))}
      category="month"
      series="industry"
      value="unemployed_thousands"
      title="Unemployed in the United States, thousands"
      defaultBaseline="Construction"
      from={{ baseline: null }}
      colors={highlightScheme({ seed, colorBlindSafe, chroma: 60 })}
      height={480}
      progress={progress}
    />
  ),
};
