export { colorOf, type Colors } from '@aquanim/core/paint/colors';
