// A server component: it has no 'use client' of its own.
import { AnimatedBarRace, AnimatedHistogram, ConfusionMosaic } from 'aquanim';
import { bin } from 'aquanim/core';

const rows = [
  { day: '2021-01-01', name: 'A', size: 1000.5 },
  { day: '2021-02-01', name: 'A', size: 4000 },
  { day: '2021-02-01', name: 'B', size: 3000 },
];

export default function Page() {
  const { edges, counts } = bin(rows.map((row) => row.size));
  return (
    <main>
      <AnimatedHistogram edges={edges} counts={counts} />
      <AnimatedBarRace data={rows} time="day" name="name" value="size" renderer="svg" />
      <ConfusionMosaic actual={['a', 'b']} predicted={['a', 'a']} />
    </main>
  );
}
