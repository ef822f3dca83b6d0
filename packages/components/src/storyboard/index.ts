export type { Storyboard } from '@aquanim/core/storyboard/storyboard';
export type { StoryStep } from '@aquanim/core/storyboard/story';
export type { Entrance } from '../chart/entrance';
export { ChartStory, type ChartStoryProps } from './chart-story';
export type { StoryStrings } from './story-controls';
export { storyboard, type StoryboardOptions } from './storyboard';
