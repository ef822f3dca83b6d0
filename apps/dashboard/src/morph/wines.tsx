import { wine } from '#datasets/wine';
import { MorphChart } from 'aquanim';
import { alongTrend, generatedScheme, highlightScheme, type RepresentationName } from 'aquanim/core';
import { useEffect, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Select, Toggle } from '../ui/controls';
import { MEASURES, type Measure } from './measures';
import { Profile } from './profile';

const NAMES: Record<RepresentationName, string> = {
  scatter: 'Scatter',
  parallel: 'Parallel',
  column: 'Column',
  bullseye: 'Bullseye',
};
const ORDER = Object.keys(NAMES) as RepresentationName[];
const READINGS: Record<RepresentationName, string> = {
  scatter: 'Each wine is two dots, one for each pair of measures.',
  parallel: 'Each dot has stretched into a line between its two values.',
  column: 'Each wine is one dot: the first measure less the second, against the third.',
  bullseye: 'Each plot is bent into a sector: across is now around, and up is outwards.',
};
const PALETTES = { standard: 'Standard', highlight: 'Keep hues', generated: 'From the data' };
const COLORS = {
  standard: undefined,
  highlight: highlightScheme({ palette: ['#267ed2', '#e08a00', '#15a589'] }),
  generated: generatedScheme({ colorBlindSafe: true }),
};
const TOUR_STEP_MS = 3400;

/** The wines in all four representations, with a selection that follows them. */
export function Wines(): ReactElement {
  const [representation, setRepresentation] = useState<RepresentationName>('parallel');
  const [measures, setMeasures] = useState<Measure[]>(['total_phenols', 'flavanoids', 'color_intensity']);
  const [palette, setPalette] = useState<keyof typeof PALETTES>('standard');
  const [selection, setSelection] = useState<readonly number[] | null>(null);
  const [stagger, setStagger] = useState(true);
  const [isOriented, setOriented] = useState(false);
  const [isTouring, setTouring] = useState(false);

  const next = ORDER[(ORDER.indexOf(representation) + 1) % ORDER.length];
  useEffect(() => {
    if (!isTouring) return;
    const timer = setTimeout(() => setRepresentation(next), TOUR_STEP_MS);
    return () => clearTimeout(timer);
  }, [isTouring, next]);
  const choose = (choice: RepresentationName) => {
    setTouring(false);
    setRepresentation(choice);
  };
  const tour = (isOn: boolean) => {
    setTouring(isOn);
    if (isOn) setRepresentation(next);
  };

  return (
    <>
      <Card
        span={8}
        title="What sets three cultivars apart?"
        lead={<span className="reading">{READINGS[representation]}</span>}
        credit="Wine, by S. Aeberhard and M. Forina. UCI Machine Learning Repository, CC BY 4.0."
        controls={
          <>
            <Segmented label="Representation" options={NAMES} value={representation} onChange={choose} />
            <Toggle label="Tour all four" value={isTouring} onChange={tour} />
            <Toggle label="Class by class" value={stagger} onChange={setStagger} />
            <Toggle
              label="Along the trend"
              value={isOriented && representation === 'scatter'}
              onChange={setOriented}
              disabled={representation !== 'scatter'}
            />
          </>
        }
      >
        <MorphChart
          aria-label="Wines"
          data={wine}
          fields={measures.map((value) => ({ value, label: MEASURES[value] }))}
          color="class"
          colors={COLORS[palette]}
          representation={representation}
          from={{ representation: 'scatter' }}
          stagger={stagger}
          orient={isOriented ? alongTrend() : undefined}
          selection={selection}
          onSelectionChange={setSelection}
          strings={{ row: 'Wine', group: 'Grape' }}
        />
        <div className="controls measures">
          {['First measure', 'Second measure', 'Third measure'].map((label, i) => (
            <Select
              key={label}
              label={label}
              options={MEASURES}
              value={measures[i]}
              onChange={(measure) => setMeasures(measures.map((each, k) => (k === i ? measure : each)))}
            />
          ))}
          <Select label="Colours" options={PALETTES} value={palette} onChange={setPalette} />
        </div>
      </Card>
      <Profile selection={selection} onClear={() => setSelection(null)} />
    </>
  );
}
