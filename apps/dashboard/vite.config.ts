import { defineConfig } from 'vite';
import { aliases } from '../../scripts/aliases.mjs';
import { sensor } from './server/sensor.ts';

const port = process.env.PORT;

export default defineConfig({
  plugins: [sensor()],
  resolve: { alias: aliases },
  server: { host: process.env.HOST ?? '127.0.0.1', port: Number(port || 5173), strictPort: Boolean(port) },
});
