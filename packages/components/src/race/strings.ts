/** The words of an `AnimatedBarRace`. */
export interface BarRaceStrings {
  /** The accessible name, where there is no title. */
  name: string;
  /** The play button. */
  play: string;
  /** The same button while the race plays. */
  pause: string;
  /** The button that steps back. */
  previous: string;
  /** The button that steps on. */
  next: string;
  /** The button that changes the speed. */
  speed: string;
  /** The button that changes the direction. */
  reverse: string;
  /** The button that makes the race start again at its end. */
  loop: string;
  /** Names the scrubber, and the table's times. */
  time: string;
  /** Heads the table's names. */
  bar: string;
  /** Names a value in the tooltip and the table. */
  value: string;
  /** Names a place in the tooltip and the table. */
  rank: string;
  /** Names a group in the tooltip. */
  group: string;
  /** Goes before the total. */
  total: string;
  /** Labels a reference line at the mean. */
  mean: string;
  /** The label of a pinned name below the top. */
  pinned: (place: string, name: string) => string;
  /** Says who leads at a time, in the summary and when the race stops. */
  leader: (time: string, name: string, value: string) => string;
  /** Opens the summary. */
  summary: (names: string, firstTime: string, lastTime: string) => string;
}

export const STRINGS: BarRaceStrings & { instructions: string } = {
  name: 'Bar chart race',
  instructions: 'Space plays and pauses, Page Up and Page Down step through time, and the arrow keys read the values',
  play: 'Play',
  pause: 'Pause',
  previous: 'Previous',
  next: 'Next',
  speed: 'Speed',
  reverse: 'Reverse',
  loop: 'Loop',
  time: 'Time',
  bar: 'Name',
  value: 'Value',
  rank: 'Rank',
  group: 'Group',
  total: 'Total',
  mean: 'Mean',
  pinned: (place, name) => `#${place} ${name}`,
  leader: (time, name, value) => `${time}: ${name} leads with ${value}.`,
  summary: (names, first, last) => `A ranking of ${names}, ${first === last ? first : `${first} to ${last}`}.`,
};
