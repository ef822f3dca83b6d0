import { checkStoryboard, type Storyboard } from 'aquanim/core';
import { KINDS } from '../charts/kinds';
import type { ChartKind, Choices } from '../charts/plan';
import { findSlot, isRecord, type Slot } from './slot';

/** All that a person has made of one file. What is left out is guessed. */
export interface Draft {
  version: 1;
  isAnimating?: boolean;
  kind?: ChartKind;
  title?: string;
  choices: Partial<Record<ChartKind, Choices>>;
  storyboards: Partial<Record<ChartKind, Storyboard>>;
}

export const BLANK_DRAFT: Draft = { version: 1, choices: {}, storyboards: {} };

const isChoice = (value: unknown): boolean =>
  Array.isArray(value) ? value.every((each) => typeof each === 'string') : !isRecord(value);

function readDraft(text: unknown): Draft {
  const draft = JSON.parse(text as string) as Draft;
  const { version, kind, title = '', choices, storyboards } = draft;
  const isWhole =
    version === 1 &&
    (kind === undefined || Object.hasOwn(KINDS, kind)) &&
    typeof title === 'string' &&
    [choices, storyboards].every(isRecord) &&
    Object.values(choices).every((own) => isRecord(own) && Object.values(own).every(isChoice));
  if (!isWhole) throw new Error('Not a version 1 draft');
  Object.values(storyboards).forEach(checkStoryboard);
  return draft;
}

/** The draft for a file. Throws where the browser has no storage. */
export const findDraft = (name: string): Slot<Draft> => findSlot(name, (key) => localStorage.getItem(key), readDraft);

export const saveDraft = (name: string, draft: Draft): void =>
  localStorage.setItem(findDraft(name).key, JSON.stringify(draft));

export const forgetDraft = (name: string): void => localStorage.removeItem(findDraft(name).key);
