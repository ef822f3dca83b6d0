import type { Preview } from '@storybook/react-vite';
import { loadFonts } from '../test/fonts.fixture';

const THEMES = {
  light: { color: '#1b2430', background: '#ffffff', colorScheme: 'light' },
  dark: { color: '#e6ebf2', background: '#11161d', colorScheme: 'dark' },
};

const preview: Preview = {
  tags: ['autodocs'],
  initialGlobals: { theme: 'light' },
  globalTypes: {
    theme: { description: 'The page behind the chart', toolbar: { icon: 'mirror', items: Object.keys(THEMES) } },
  },
  loaders: [async () => ({ fontFamily: await loadFonts('tall') })],
  decorators: [
    (Story, { globals, parameters, loaded }) => (
      <div
        data-page
        style={{
          ...THEMES[globals.theme as keyof typeof THEMES],
          padding: 20,
          font: `14px ${loaded.fontFamily}`,
        }}
      >
        <div style={{ maxWidth: parameters.width ?? 900, margin: '0 auto' }}>
          <Story />
        </div>
      </div>
    ),
  ],
  // The a11y addon checks each story on the light page. As a test, it is checked on the dark one too.
  async afterEach({ canvasElement }) {
    if (import.meta.env.MODE !== 'test') return;
    const page = canvasElement.querySelector<HTMLElement>('[data-page]')!;
    const { default: axe } = await import('axe-core');
    async function turn(theme: keyof typeof THEMES): Promise<void> {
      Object.assign(page.style, THEMES[theme]);
      // The charts hear of the new theme through a CSS transition.
      await Promise.allSettled(page.getAnimations({ subtree: true }).map((animation) => animation.finished));
      await new Promise(requestAnimationFrame);
    }
    await turn('dark');
    const { violations } = await axe.run(page, { rules: { region: { enabled: false } } });
    await turn('light');
    const faults = violations.map(({ help, nodes }) => `${help}: ${nodes[0].html}`);
    if (faults.length > 0) throw new Error(`On the dark page:\n${faults.join('\n')}`);
  },
  parameters: {
    layout: 'fullscreen',
    docs: { codePanel: true },
    a11y: { test: 'error' },
    options: {
      storySort: {
        order: [
          'Gallery',
          'Charts',
          [
            'A tween and a liquid',
            'AnimatedHistogram',
            'AnimatedStackedBars',
            'AnimatedShares',
            'AnimatedLineChart',
            'LineDensity',
            'AnimatedBarRace',
            'AnimatedNetwork',
            'ConfusionMosaic',
            'MorphChart',
          ],
          'Storyboards',
          ['Entrance', '*'],
          'Hooks',
          ['useReshape', 'useHistogram', 'useStackedBars', 'useBarRace', '*'],
          'Building blocks',
        ],
      },
    },
  },
};

export default preview;
