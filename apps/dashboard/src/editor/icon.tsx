import type { ReactElement } from 'react';

const ICONS = {
  play: 'M5 3l8 5-8 5z',
  pause: 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z',
  undo: 'M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10 3 3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
  remove: 'M3 4.5h10M6.5 4.5v-2h3v2m-5 0 .5 9h6l.5-9',
  up: 'M8 13V3M4 7l4-4 4 4',
  grip: 'M6 4h.01M6 8h.01M6 12h.01M10 4h.01M10 8h.01M10 12h.01',
};

export function Icon({ name }: { name: keyof typeof ICONS }): ReactElement {
  return (
    <svg className={`glyph ${name}`} viewBox="0 0 16 16" width={16} height={16} aria-hidden>
      <path d={ICONS[name]} />
    </svg>
  );
}

/** Without an `onClick` it is disabled, but keeps the focus that it had. */
export function IconButton({
  name,
  label,
  onClick,
}: {
  name: keyof typeof ICONS;
  label: string;
  onClick?(): void;
}): ReactElement {
  return (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      onClick={onClick}
    >
      <Icon name={name} />
    </button>
  );
}
