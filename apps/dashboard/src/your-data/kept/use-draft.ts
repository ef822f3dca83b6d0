import { useEffect, useState, type Dispatch, type SetStateAction } from 'react';
import { BLANK_DRAFT, findDraft, forgetDraft, saveDraft, type Draft } from './draft';

export interface KeptDraft {
  draft: Draft;
  setDraft: Dispatch<SetStateAction<Draft>>;
  /** The text of earlier drafts that could not be read, which stay where they are. */
  unreadable: string[];
  /** Whether the browser refused the last change. */
  isRefused: boolean;
  forget(): void;
}

/** The draft of one file, saved at each change. `name` must stay the same. */
export function useDraft(name: string): KeptDraft {
  const [found] = useState(() => {
    try {
      return findDraft(name);
    } catch {
      return undefined;
    }
  });
  const [draft, setDraft] = useState(found?.value ?? BLANK_DRAFT);
  const [isRefused, setRefused] = useState(!found);
  useEffect(() => {
    // Only a change is written, so a tab that merely looks never undoes another's work.
    if (draft === found?.value || draft === BLANK_DRAFT) return;
    try {
      saveDraft(name, draft);
      setRefused(false);
    } catch {
      setRefused(true);
    }
  }, [name, draft, found]);
  function forget(): void {
    if (found) forgetDraft(name);
    setDraft(BLANK_DRAFT);
  }
  return { draft, setDraft, unreadable: (found?.unreadable ?? []) as string[], isRefused, forget };
}
