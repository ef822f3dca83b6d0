import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagContrast,
} from 'culori';
import { describe, expect, test } from 'vitest';
import { inkOn } from './ink';
import { resolveColor, toHex } from './resolve';
import { mix, MUTED, PALETTE, seriesColor } from './theme';

describe('the default palette', () => {
  const pairs = PALETTE.flatMap((a, i) => PALETTE.slice(i + 1).map((b) => [a, b]));

  test.each([
    ['full colour vision', (color) => color, 20],
    ['protanopia', filterDeficiencyProt(1), 10],
    ['deuteranopia', filterDeficiencyDeuter(1), 10],
    ['tritanopia', filterDeficiencyTrit(1), 10],
  ])('keeps every pair apart in CIEDE2000 under %s', (_, see, least) => {
    for (const [a, b] of pairs) expect(differenceCiede2000()(see(a), see(b)), `${a} ${b}`).toBeGreaterThan(least);
  });

  test.each(['#ffffff', '#11161d'])('stands out on %s', (background) => {
    for (const color of PALETTE) expect(wcagContrast(color, background), color).toBeGreaterThan(1.8);
  });
});

describe('resolveColor', () => {
  const page = {
    text: '#000',
    background: '#fff',
    variable: (name) => ({ '--brand': '#f00', '--loop': 'var(--loop)' })[name],
  };
  const hex = (css) => {
    const rgba = resolveColor(css, page);
    return rgba && toHex(rgba);
  };

  test('takes variables, their fallbacks and blends', () => {
    expect(hex(seriesColor(0))).toBe(PALETTE[0]);
    expect(hex(mix('var(--brand)', 'var(--none,#00f)', 0.25))).toBe('#bf0040');
    expect(hex(MUTED)).toBe('#000000b8');
  });

  test('gives dark ink on a light fill, and light on dark', () => {
    expect(['#ff0', '#00f', mix('#000', 'Canvas', 0.9)].map((fill) => hex(inkOn(fill)))).toEqual([
      '#000000',
      '#ffffff',
      '#000000',
    ]);
  });

  test('gives up on what it cannot read', () => {
    expect(['var(--none)', 'var(--loop)', 'oklch(0.7 0.1 150)'].map(hex)).toEqual([undefined, undefined, undefined]);
  });
});
