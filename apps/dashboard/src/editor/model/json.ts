import { checkStoryboard, type Storyboard } from 'aquanim/core';

const LONGEST_LINE = 60;

/** Throws, with the path, for text that is not a storyboard. */
export function readStoryboard(text: string): Storyboard {
  const json = checkStoryboard(JSON.parse(text.replace(/^\uFEFF/, '')));
  // A number such as 1e999 can be read but not written, and would spoil the draft.
  checkStoryboard(JSON.parse(JSON.stringify(json)));
  return json;
}

/** JSON with each part that fits on one line. */
export function writeStoryboard(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const parts = Object.entries(value).map(
    ([key, part]) => (isList ? '' : `${JSON.stringify(key)}: `) + writeStoryboard(part, `${indent}  `),
  );
  const flat = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (parts.length === 0 || (indent.length + flat.length <= LONGEST_LINE && !flat.includes('\n'))) return flat;
  return `${flat[0]}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${flat.at(-1)}`;
}
