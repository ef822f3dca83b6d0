import type { Meta, StoryObj } from '@storybook/react-vite';
import { useReducedMotion } from 'framer-motion';
import { useEffect, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';

export default { title: 'Gallery', tags: ['!autodocs'], parameters: { width: 1280 } } satisfies Meta;

/** What the gallery reads of a chart's `sample.fixture.ts`. */
interface Sample {
  name: string;
  Component: ComponentType<{ height: number }>;
  tile: { place?: number; page?: string; lead: string; props(inTurn: InTurn, isPaused: boolean): object };
}
type InTurn = <T>(...values: T[]) => T;

const SAMPLES = Object.values(import.meta.glob<{ sample: Sample }>('../*/sample.fixture.ts', { eager: true }))
  .map(({ sample }) => sample)
  .sort((a, b) => (a.tile.place ?? 99) - (b.tile.place ?? 99));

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
    const inTurn: InTurn = (...values) => values[beat % values.length];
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
          {SAMPLES.map(({ name, Component, tile }) => (
            <Tile key={name} name={name} id={tile.page ?? `charts-${name.toLowerCase()}`} lead={tile.lead}>
              <Component height={330} {...tile.props(inTurn, isPaused)} />
            </Tile>
          ))}
        </div>
        <p style={{ fontSize: 12, opacity: 0.75 }}>
          Data: Kristen Gorman and Palmer Station LTER (CC0); U.S. Energy Information Administration; free material from
          gapminder.org (CC BY 4.0); S. Aeberhard and M. Forina, UCI Machine Learning Repository (CC BY 4.0).
        </p>
      </>
    );
  },
};
