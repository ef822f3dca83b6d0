export { iconButton, PAUSE_ICON, PLAY_ICON, ROUND_BUTTON } from './icon-button';
