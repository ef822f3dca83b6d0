import type { StoryboardUnit } from 'aquanim/core';
import type { Marks } from '../model/fields';
import type { Scene } from '../model/scene';

/** What each part of the inspector gets. */
export interface PartProps {
  scene: Scene;
  unit: StoryboardUnit;
  /** The marks whose fields are on offer. */
  marks: Marks;
  /** A change without a tag is a choice, which plays at once. One with a tag is typing. */
  onChange(unit: StoryboardUnit, tag?: string): void;
}
