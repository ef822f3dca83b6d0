import { defineConfig } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';
import { sensor } from './server/sensor.ts';

const port = process.env.PORT;

export default defineConfig({
  // Relative addresses let the built site be served from any folder.
  base: './',
  build: {
    outDir: '../../site',
    emptyOutDir: true,
    // 'use client' means nothing to a site with no server.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
    // For older browsers the minifier rewrites light-dark() into a form that the theme switch cannot reach.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
  },
  plugins: [sensor()],
  resolve: { alias: aliases },
  server: { host: process.env.HOST ?? '127.0.0.1', port: Number(port || 5173), strictPort: Boolean(port) },
});
