import { centralPark } from '#datasets/central-park';
import { unemployment, type Unemployment } from '#datasets/unemployment';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedLineChart, storyboard, type AnimatedLineChartProps, type SeriesSource } from 'aquanim';
import { m4 } from 'aquanim/core';
import { useEffect, useMemo, useState } from 'react';

export default {
  title: 'Charts/AnimatedLineChart',
  component: AnimatedLineChart,
  args: { mark: 'line', trend: false },
  argTypes: {
    mark: { control: 'inline-radio', options: ['line', 'step', 'area', 'scatter', 'auto'] },
    renderer: { control: 'inline-radio', options: ['auto', 'svg', 'canvas'] },
    progress: { control: { type: 'range', min: 0, max: 1, step: 0.01 } },
    data: { control: false },
  },
} satisfies Meta<typeof AnimatedLineChart>;

type Story = StoryObj<Partial<AnimatedLineChartProps<Unemployment>>>;

/** Long rows. Drag across the plot to zoom, and press a name to hide its line. */
export const Industries: Story = {
  render: (args) => (
    <AnimatedLineChart
      data={unemployment.filter(({ industry }) => /^(Con|Man|Fin|Gov|Inf)/.test(industry))}
      x="month"
      y="unemployed_thousands"
      series="industry"
      title="Unemployed in the United States, in thousands"
      {...args}
    />
  ),
};

/** Only the window moves. */
export const Zoom: Story = { ...Industries, args: { defaultDomain: ['2007-06', '2010-02'], from: { domain: null } } };

/** Each sample goes straight up or down. */
export const LogScale: Story = { ...Industries, args: { yAxis: { scale: 'log' }, from: { yAxis: {} } } };

/** The strokes thin as the points grow. */
export const PointsAndTrend: Story = {
  ...Industries,
  args: { mark: 'scatter', trend: true, from: { mark: 'line', trend: false } },
};

/** Each line is a datum of the storyboard. */
export const Entrance: Story = {
  ...Industries,
  args: {
    entrance: storyboard({
      version: 1,
      units: [
        { select: { role: ['axis', 'grid'] } },
        {
          select: 'data',
          groupBy: [{ field: 'series', delay: 250 }],
          effects: [{ type: 'wipe', from: 'left', duration: 1000 }],
        },
      ],
    }),
  },
};

/** Wide rows, one for each day since 1869, with a strip to pan by. */
export const Overview: StoryObj = {
  render: () => (
    <AnimatedLineChart
      data={centralPark}
      x="date"
      y={['temp_max_f', 'temp_min_f']}
      groupNames={{ temp_max_f: 'High', temp_min_f: 'Low' }}
      formatValue={(degrees) => `${degrees} °F`}
      defaultDomain={['1933-01-01', '1937-01-01']}
      overview
    />
  ),
};

/** Made-up samples in typed arrays. One of them is a spike, which is there at every zoom. */
export const FiveMillion: StoryObj = {
  render: function FiveMillion() {
    const [xs, ys] = useMemo(() => {
      const xs = new Float64Array(5e6).map((_, i) => i);
      return [xs, xs.map((x) => Math.sin(x / 4e5) + Math.sin(x / 900) / 9 + (x === 3e6 ? 3 : 0))];
    }, []);
    return <AnimatedLineChart xs={xs} ys={ys} />;
  },
};

/** A made-up stream. The window slides, and the line does not wriggle. */
export const Stream: StoryObj = {
  render: function Stream() {
    const [rows, setRows] = useState([{ time: new Date(0), load: 50 }]);
    useEffect(() => {
      const next = (i: number) => ({ time: new Date(200 * i), load: 50 + 20 * Math.sin(i / 9) + 8 * Math.sin(i * i) });
      const timer = setInterval(() => setRows((last) => [...last, next(last.length)]), 200);
      return () => clearInterval(timer);
    }, []);
    return <AnimatedLineChart data={rows} x="time" y="load" span={20_000} yAxis={{ domain: [0, 100] }} mark="area" />;
  },
};

/** Two charts with one window and one crosshair. */
export const Linked: StoryObj = {
  render: () => (
    <>
      {(['temp_max_f', 'temp_min_f'] as const).map((y) => (
        <AnimatedLineChart key={y} data={centralPark.slice(-1500)} x="date" y={y} title={y} height={220} syncId="park" />
      ))}
    </>
  ),
};

/** A source that answers each window with a rough preview, and then with the exact line. */
export const Source: StoryObj = {
  render: function Source() {
    const source = useMemo((): SeriesSource => {
      const xs = new Float64Array(1e6).map((_, i) => 60_000 * i);
      const ys = xs.map((_, i) => Math.sin(i / 9e4) + Math.sin(i / 229) / 4 + Math.sin(i * i) / 20);
      return async function* ({ domain = [0, 6e10], columns }) {
        for (const each of [20, columns]) {
          await new Promise((resolve) => setTimeout(resolve, 300));
          const kept = Array.from(m4(xs, ys, { domain, columns: each }));
          yield { xs: kept.map((i) => xs[i]), ys: kept.map((i) => ys[i]), isTime: true };
        }
      };
    }, []);
    return <AnimatedLineChart source={source} />;
  },
};
