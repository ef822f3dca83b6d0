export type { StoryChartProps } from './story-props';
export { useStory, type StoryAnimation, type StoryProps, type UseStoryOptions } from './use-story';
