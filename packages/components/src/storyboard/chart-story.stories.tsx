import { electricity } from '#datasets/electricity';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedStackedBars, ChartStory, type ChartStoryProps } from 'aquanim';

export default {
  title: 'Storyboards/ChartStory',
  component: ChartStory,
  args: { autoPlay: true, loop: false, controls: true },
  argTypes: { progress: { control: { type: 'range', min: 0, max: 1, step: 0.005 } }, steps: { control: false } },
} satisfies Meta<typeof ChartStory>;

/** Four states of one chart, joined by its own transitions. Play it, step through it, or set `progress`. */
export const Electricity: StoryObj<Pick<ChartStoryProps<never>, 'autoPlay' | 'loop' | 'controls' | 'progress'>> = {
  render: (args) => (
    <ChartStory
      steps={[
        { props: {}, caption: 'Iowa made more electricity in 2017 than in 2001.' },
        { props: { baseline: 'Renewables' }, caption: 'Bring renewables to the axis: they drove that growth.' },
        { props: { baseline: 'Renewables', layout: 'percent' }, caption: 'Their share went from 4% to 39%.' },
        { props: { layout: 'grouped' }, caption: 'Side by side, they are closing on fossil fuels.', hold: 4000 },
      ]}
      {...args}
    >
      {(props) => (
        <AnimatedStackedBars
          data={electricity}
          category="year"
          series="source"
          value="net_generation_gwh"
          title="Electricity generated in Iowa, GWh"
          {...props}
        />
      )}
    </ChartStory>
  ),
};
