import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent, within } from 'storybook/test';
import { Playground as StoryboardPlayground } from './stories/playground';

export default {
  title: 'Storyboards/Playground',
  component: StoryboardPlayground,
  tags: ['!autodocs'],
} satisfies Meta<typeof StoryboardPlayground>;

/** Edit the JSON, scrub its timeline, or pick the first marks and let the rest be worked out. */
export const Playground: StoryObj = {};

/** Picking one segment leaves two orders open, and choosing what comes next settles it and writes the JSON. */
export const Completing: StoryObj = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Pick the first marks' }));
    await userEvent.click(canvas.getByRole('button', { name: '2017 · Fossil Fuels' }));
    const question = canvas.getByText('Keyframe 2 could be:').parentElement!;
    const choices = within(question).getAllByRole('button');
    await expect(choices.map(({ textContent }) => textContent)).toEqual([
      '2017 · Nuclear Energy',
      '2016 · Fossil Fuels',
    ]);
    await userEvent.click(choices[0]);

    const editor = canvas.getByRole<HTMLTextAreaElement>('textbox');
    await expect(JSON.parse(editor.value).units[1].groupBy).toEqual([
      { field: 'category', sort: 'descending', start: 'after previous' },
      { field: 'series', delay: 100 },
    ]);
    const bars = within(canvas.getByRole('list', { name: 'data' })).getAllByRole('listitem');
    await expect(bars).toHaveLength(18);
    await expect(bars[1]).toHaveTextContent('2017 · Nuclear Energy');
  },
};

/** A fault is named by its path, and the chart keeps the last good storyboard. */
export const Fault: StoryObj = {
  async play({ canvas }) {
    const editor = canvas.getByRole<HTMLTextAreaElement>('textbox');
    await fireEvent.change(editor, { target: { value: editor.value.replace('"fill"', '"flil"') } });
    await expect(canvas.getByText(/storyboard\.units\[1\]\.effects\[0\]\.type must be/)).toBeVisible();
    await expect(canvas.getByRole('list', { name: 'data' })).toBeVisible();
  },
};
