import type { StoryboardGrouping } from 'aquanim/core';
import type { ReactElement } from 'react';
import { Select } from '../../ui/controls';
import { IconButton } from '../icon';
import { moved, patched, replaced, withGrouping } from '../model/edits';
import { fieldsOf, namingFieldsOf } from '../model/fields';
import { fieldText, STARTS } from '../model/words';
import { fieldOptions, Time } from './inputs';
import type { PartProps } from './part-props';

const SORTS = { '': 'As drawn', ascending: 'Ascending', descending: 'Descending', random: 'Random' };

/** The levels of groups, outermost first. */
export function Order({ scene, unit, marks, onChange }: PartProps): ReactElement {
  const { groupBy = [] } = unit;
  const fields = [...new Set([...namingFieldsOf(marks), ...fieldsOf(marks), '$key', '$x', '$y'])];
  const unused = fields.find((field) => !groupBy.some((grouping) => grouping.field === field));
  const regroup = (next: StoryboardGrouping[]) =>
    onChange(patched(unit, { groupBy: next.length > 0 ? next : undefined }));
  return (
    <>
      {groupBy.length === 0 && <p className="hint">All the marks of this track start together.</p>}
      {groupBy.map(({ field, sort, sortBy, start = 'with previous', delay = 0, seed = 0 }, level) => {
        const set = (changes: Partial<StoryboardGrouping>, tag?: string) =>
          onChange(withGrouping(unit, level, changes), tag);
        const name = fieldText(scene, field);
        const isListed = typeof sort === 'object';
        return (
          <div key={level} className="level" role="group" aria-label={`Groups by ${name}`}>
            <div className="actions">
              <Select<string>
                label={level === 0 ? 'By' : 'Then by'}
                options={fieldOptions(scene, fields, field)}
                value={field}
                onChange={(field) => set({ field, sort: isListed ? undefined : sort })}
              />
              {level > 0 && (
                <IconButton
                  name="up"
                  label={`Group by ${name} sooner`}
                  onClick={() => regroup(moved(groupBy, level, level - 1))}
                />
              )}
              <IconButton
                name="remove"
                label={`Stop grouping by ${name}`}
                onClick={() => regroup(replaced(groupBy, level))}
              />
            </div>
            <div className="pairs">
              <Select label="Each starts" options={STARTS} value={start} onChange={(start) => set({ start })} />
              <Time label="Delay" value={delay} onChange={(ms) => set({ delay: ms || undefined }, `delay ${level}`)} />
              <Select<string>
                label="Order"
                options={isListed ? { ...SORTS, listed: 'Your own' } : SORTS}
                value={isListed ? 'listed' : (sort ?? (sortBy ? 'ascending' : ''))}
                onChange={(next) =>
                  set({
                    sort: (next || undefined) as StoryboardGrouping['sort'],
                    sortBy: next.endsWith('scending') ? sortBy : undefined,
                  })
                }
              />
              {sort === 'random' && (
                <button type="button" className="button" onClick={() => set({ seed: seed + 1 })}>
                  Shuffle
                </button>
              )}
              {!isListed && sort !== 'random' && (sort ?? sortBy) && (
                <Select<string>
                  label="Sort by"
                  options={{ '': 'Name', ...fieldOptions(scene, [...fieldsOf(marks, 'number'), '$x', '$y'], sortBy) }}
                  value={sortBy ?? ''}
                  onChange={(by) => set({ sortBy: by || undefined })}
                />
              )}
            </div>
          </div>
        );
      })}
      {unused && (
        <div className="actions">
          <button
            type="button"
            className="button"
            onClick={() => regroup([...groupBy, { field: unused, delay: marks.length > 100 ? 10 : 100 }])}
          >
            Add a level of groups
          </button>
        </div>
      )}
    </>
  );
}
