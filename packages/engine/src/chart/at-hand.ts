// A bundler that builds for a browser takes at-hand.browser.ts in its place, by the `browser` field of package.json.
export { PARTS as AT_HAND } from './parts';
