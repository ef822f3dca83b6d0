import { electricity } from '#datasets/electricity';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { wine } from '#datasets/wine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  AnimatedBarRace,
  AnimatedHistogram,
  AnimatedStackedBars,
  ConfusionMosaic,
  LiquidChart,
  MorphChart,
} from 'aquanim';
import { reshape } from 'aquanim/core';
import { useReducedMotion } from 'framer-motion';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';

export default { title: 'Gallery', tags: ['!autodocs'], parameters: { width: 1280 } } satisfies Meta;

const HEIGHT = 300;
const SQUARING = reshape({ x: 0, y: 0, width: 6, height: 1.5 }, { x: 0, y: 0, width: 2.25, height: 4 });
const DIAGNOSES = [
  [1458, 48, 78],
  [205, 102, 144],
  [85, 34, 1666],
];

function Tile({
  name,
  id,
  lead,
  children,
}: {
  name: string;
  id: string;
  lead: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section style={{ minWidth: 0, padding: 16, border: '1px solid #8884', borderRadius: 12 }}>
      <h2 style={{ margin: 0, fontSize: 16 }}>
        <a href={`./?path=/docs/${id}--docs`} target="_top" style={{ color: 'inherit' }}>
          {name}
        </a>
      </h2>
      <p style={{ margin: '4px 0 14px', opacity: 0.75 }}>{lead}</p>
      {children}
    </section>
  );
}

/** Every chart, from the simplest idea to the richest. All that happens here is that props change. */
export const Gallery: StoryObj = {
  render: function Gallery() {
    const [beat, setBeat] = useState(0);
    const [isPaused, setPaused] = useState(Boolean(useReducedMotion()));
    useEffect(() => {
      const timer = isPaused ? undefined : setInterval(() => setBeat((count) => count + 1), 3200);
      return () => clearInterval(timer);
    }, [isPaused]);
    const inTurn = <const T,>(...values: T[]): T => values[beat % values.length];
    return (
      <>
        <h1 style={{ margin: 0, letterSpacing: '-0.02em' }}>Every frame is a true chart</h1>
        <p style={{ margin: '6px 0 20px' }}>
          Change a prop, and the data flows there with its area intact.{' '}
          <label style={{ marginLeft: 12, whiteSpace: 'nowrap' }}>
            <input type="checkbox" checked={isPaused} onChange={() => setPaused(!isPaused)} /> Pause
          </label>
        </p>
        <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fit,minmax(min(340px,100%),1fr))', gap: 16 }}>
          <Tile name="reshape" id="hooks-usereshape" lead="One side moves, and the other keeps the area.">
            <LiquidChart transition={SQUARING} height={HEIGHT} alternate={!isPaused} />
          </Tile>
          <Tile name="AnimatedHistogram" id="charts-animatedhistogram" lead="New bins pour the same penguins.">
            <AnimatedHistogram
              data={penguins}
              value="body_mass_g"
              color="species"
              xLabel="Body mass (g)"
              from={{ bins: 5 }}
              bins={inTurn(14, 28, 7)}
              height={HEIGHT}
            />
          </Tile>
          <Tile name="AnimatedStackedBars" id="charts-animatedstackedbars" lead="No segment passes over another.">
            <AnimatedStackedBars
              data={electricity.slice(-21)}
              category="year"
              series="source"
              value="net_generation_gwh"
              baseline={inTurn(null, 'Renewables', 'Renewables')}
              layout={inTurn('stacked', 'stacked', 'grouped')}
              height={HEIGHT}
            />
          </Tile>
          <Tile name="ConfusionMosaic" id="charts-confusionmosaic" lead="A tile's area is its share of the cases.">
            <ConfusionMosaic
              matrix={DIAGNOSES}
              rows="predicted"
              labels={['None', 'Mild', 'Severe']}
              view={inTurn('fluctuation', 'mosaic')}
              height={HEIGHT + 40}
            />
          </Tile>
          <Tile name="AnimatedBarRace" id="charts-animatedbarrace" lead="The number on a bar is its length.">
            <AnimatedBarRace
              data={population}
              time="year"
              name="country"
              value="population"
              playing={!isPaused}
              loop
              controls={false}
              height={HEIGHT + 40}
            />
          </Tile>
          <Tile name="MorphChart" id="charts-morphchart" lead="Follow each wine from one picture to the next.">
            <MorphChart
              data={wine}
              fields={['alcohol', 'flavanoids', 'color_intensity', 'hue']}
              color="class"
              representation={inTurn('scatter', 'parallel')}
              height={HEIGHT + 40}
            />
          </Tile>
        </div>
        <p style={{ fontSize: 12, opacity: 0.75 }}>
          Data: Kristen Gorman and Palmer Station LTER (CC0); U.S. Energy Information Administration; free material from
          gapminder.org (CC BY 4.0); S. Aeberhard and M. Forina, UCI Machine Learning Repository (CC BY 4.0).
        </p>
      </>
    );
  },
};
