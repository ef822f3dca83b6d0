export { EntranceRun, type PaintedEntrance } from './entrance-run';
export { HAS_ENTERED, propsAt, type StoryChartProps } from './story-props';
export { useStory, type StoryAnimation, type StoryProps, type UseStoryOptions } from './use-story';
