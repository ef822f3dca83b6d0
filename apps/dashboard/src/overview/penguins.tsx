import { penguins, type Penguin } from '#datasets/penguins';
import { AnimatedHistogram, AnimatedStackedBars } from 'aquanim';
import { useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Slider, Toggle } from '../ui/controls';

const SEXES = { all: 'All', female: 'Female', male: 'Male' };
const COLORS = { Adelie: '#267ed2', Chinstrap: '#ed9f2e', Gentoo: '#15a589' };
const MASSES = [2500, 6500] as const;
const FLIPPERS = [170, 235] as const;
const measured = penguins.filter((penguin) => penguin.body_mass_g !== null);

/** A histogram whose selection filters two more charts. */
export function Penguins(): ReactElement {
  const [bins, setBins] = useState(20);
  const [sex, setSex] = useState<keyof typeof SEXES>('all');
  const [selection, setSelection] = useState<[number, number] | null>(null);
  const [held, setHeld] = useState<Penguin[]>([]);
  const [showShare, setShowShare] = useState(false);

  const rows = useMemo(() => measured.filter((penguin) => sex === 'all' || penguin.sex === sex), [sex]);
  const selected = selection ? held : rows;
  const isSelected = new Set(selected);

  return (
    <>
      <Card
        span={8}
        title="How heavy is a penguin?"
        lead="New bins pour the same penguins into new columns. Drag across the bars to select some."
        credit="Kristen Gorman and Palmer Station Antarctica LTER, CC0."
        controls={
          <>
            <Slider label="Bins" min={4} max={60} value={bins} onChange={setBins} />
            <Segmented label="Sex" options={SEXES} value={sex} onChange={setSex} />
            <Toggle label="Show share" value={showShare && !!selection} onChange={setShowShare} disabled={!selection} />
            <button type="button" className="button" disabled={!selection} onClick={() => setSelection(null)}>
              Clear selection
            </button>
          </>
        }
      >
        <AnimatedHistogram
          aria-label="Body mass"
          height={400}
          data={rows}
          value="body_mass_g"
          color="species"
          colors={COLORS}
          xLabel="Body mass (g)"
          domain={MASSES}
          bins={bins}
          from={{ bins: 5 }}
          selection={selection}
          onSelectionChange={(range, inRange) => {
            setSelection(range);
            setHeld(inRange);
          }}
          showShare={showShare}
        />
      </Card>
      <Card
        span={4}
        title={selection ? `${selected.length} of ${rows.length} penguins` : `All ${rows.length} penguins`}
        lead="These two follow the selection."
      >
        <AnimatedHistogram
          aria-label="Flipper length"
          height={250}
          data={selected}
          value="flipper_length_mm"
          color="species"
          colors={COLORS}
          legend={false}
          xLabel="Flipper length (mm)"
          domain={FLIPPERS}
          binWidth={5}
        />
        <AnimatedStackedBars
          aria-label="Penguins on each island"
          height={200}
          data={measured}
          category="island"
          series="species"
          // An island with none selected keeps its place.
          value={(penguin) => Number(isSelected.has(penguin))}
          order="name"
          showTotals
          colors={COLORS}
          legend={false}
          orientation="horizontal"
          xLabel="Penguins on each island"
        />
      </Card>
    </>
  );
}
