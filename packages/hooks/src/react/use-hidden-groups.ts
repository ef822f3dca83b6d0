import { refuse } from '@aquanim/core/input';
import { useControlled } from './use-controlled';
import { useStable } from './use-stable';

/** The props of a chart whose legend can hide groups: series, classes or whatever its colours stand for. */
export interface HiddenGroupsProps {
  /** The groups that are left out. They stay in the legend, and keep their colours. */
  hiddenGroups?: readonly string[];
  /** The groups that are left out at first, if you do not control `hiddenGroups`. */
  defaultHiddenGroups?: readonly string[];
  /** Called when the legend hides or shows a group. */
  onHiddenGroupsChange?: (groups: readonly string[]) => void;
}

/** Which groups are hidden, and the verb that changes it. */
export interface HiddenGroups {
  /** The groups that are left out. */
  hiddenGroups: readonly string[];
  /** Hides a group that shows, and shows one that is hidden. */
  toggleGroup(name: string): void;
}

export function useHiddenGroups(props: HiddenGroupsProps): HiddenGroups {
  const [given, set] = useControlled(props.hiddenGroups, props.defaultHiddenGroups ?? [], props.onHiddenGroupsChange);
  const hiddenGroups = useStable(given);
  return {
    hiddenGroups,
    toggleGroup: (name) =>
      set(hiddenGroups.includes(name) ? hiddenGroups.filter((each) => each !== name) : [...hiddenGroups, name]),
  };
}

/** For a model's `stateOf`, so that a bad list is the chart's error. */
export function hiddenSet(groups: readonly string[] = []): Set<string> {
  return Array.isArray(groups) ? new Set(groups.map(String)) : refuse('hiddenGroups', 'a list of names', groups);
}

/** Whether any of the three is given. Where a click on the legend has another use, it then hides instead. */
export const hidesGroups = (props: HiddenGroupsProps): boolean =>
  Boolean(props.hiddenGroups ?? props.defaultHiddenGroups ?? props.onHiddenGroupsChange);
