import { useLayoutEffect, useState, type ReactElement } from 'react';

/** Switches between light and dark. Until it is pressed, the page follows the system. */
export function ThemeSwitch(): ReactElement {
  const [choice, setChoice] = useState<'light' | 'dark'>();
  const isDark = choice ? choice === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = choice ?? '';
  }, [choice]);
  return (
    <button
      type="button"
      className="button icon"
      aria-label="Dark mode"
      aria-pressed={isDark}
      onClick={() => setChoice(isDark ? 'light' : 'dark')}
    >
      <svg viewBox="0 0 16 16" width={16} height={16} aria-hidden>
        <circle cx={8} cy={8} r={6.5} fill="none" stroke="currentColor" strokeWidth={1.5} />
        <path d="M8 1.5a6.5 6.5 0 0 1 0 13Z" fill="currentColor" />
      </svg>
    </button>
  );
}
