export { ChartStory, type ChartStoryProps } from './chart-story';
export type { StoryStrings } from './story-controls';
