import type { StoryboardUnit } from 'aquanim/core';
import { useRef, type ReactElement } from 'react';
import { splitBy } from '../model/fields';
import type { Scene } from '../model/scene';
import { unitFor } from '../model/sequence';
import { rolesText } from '../model/words';

/** Offers a new track for each part of the chart. */
export function TrackMenu({ scene, onAdd }: { scene: Scene; onAdd(unit: StoryboardUnit): void }): ReactElement {
  const menu = useRef<HTMLDetailsElement>(null);
  const parts = splitBy(
    scene.marks.filter(({ role }) => role),
    ({ role }) => role,
  );
  function close(): void {
    menu.current!.open = false;
    menu.current!.querySelector('summary')!.focus();
  }
  return (
    <details
      className="menu"
      ref={menu}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || (currentTarget.open = false)
      }
    >
      <summary className="button">Add a track</summary>
      <div tabIndex={-1}>
        {parts.map((marks) => (
          <button
            key={marks[0].role}
            type="button"
            onClick={() => {
              onAdd(unitFor(scene, marks));
              close();
            }}
          >
            {rolesText([marks[0].role!])}
          </button>
        ))}
      </div>
    </details>
  );
}
