import { AnimatedBarRace, AnimatedHistogram, ConfusionMosaic } from 'aquanim';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const rows = [
  { year: 2000, name: 'A', size: 1 },
  { year: 2000, name: 'B', size: 2 },
  { year: 2001, name: 'A', size: 4 },
  { year: 2001, name: 'B', size: 3 },
];

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AnimatedHistogram data={rows} value="size" bins={2} from={{ bins: 3 }} />
    <AnimatedBarRace data={rows} time="year" name="name" value={(row) => row.size} renderer="svg" />
    <ConfusionMosaic actual={['a', 'b']} predicted={['a', 'a']} />
  </StrictMode>,
);

async function film(): Promise<Blob> {
  const { toVideo } = await import('aquanim/export');
  const chart = <AnimatedHistogram data={rows} value="size" bins={2} from={{ bins: 3 }} duration={300} />;
  return toVideo(chart, { format: 'webm', width: 320, height: 200, hold: 0 });
}
Object.assign(window, { film });
