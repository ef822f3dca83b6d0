export { iconButton, PAUSE_ICON, PLAY_ICON, ROUND_BUTTON } from './icon-button';
export { useGestures, type Gestures, type Move } from './use-gestures';
