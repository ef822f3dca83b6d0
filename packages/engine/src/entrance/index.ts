export { storyboard, type StoryboardOptions } from './storyboard';
