import type { Preview } from '@storybook/react-vite';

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
  decorators: [
    (Story, { globals }) => (
      <div
        style={{
          ...THEMES[globals.theme as keyof typeof THEMES],
          padding: 20,
          font: '14px Inter, system-ui, sans-serif',
        }}
      >
        <div style={{ maxWidth: 900, margin: '0 auto' }}>
          <Story />
        </div>
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    options: { storySort: { order: ['Gallery', 'Charts', 'Hooks', 'Building blocks', '*'] } },
  },
};

export default preview;
