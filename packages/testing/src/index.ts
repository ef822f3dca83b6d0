export { checkLaws, type LawOptions } from '@aquanim/core/liquid';
export { manualClock, type ManualClock } from './manual-clock';
export { renderFrames, type RenderFramesOptions } from './render-frames';
