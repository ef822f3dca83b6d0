import { penguins, type Penguin } from '#datasets/penguins';
import { AnimatedHistogram, AnimatedStackedBars } from 'aquanim';
import { useMemo, useState, type ReactElement } from 'react';
import { Card } from '../ui/card';
import { Segmented, Slider, Toggle } from '../ui/controls';

const SEXES = { all: 'All', female: 'Female', male: 'Male' };
const ISLANDS = ['Biscoe', 'Dream', 'Torgersen'];
const COLORS = { Adelie: '#267ed2', Chinstrap: '#ed9f2e', Gentoo: '#15a589' };
const MASSES = [2500, 6500] as const;
const FLIPPERS = [170, 235] as const;
const measured = penguins.filter((penguin) => penguin.body_mass_g !== null);

/** Every island has a row for every species, so that the bars keep their places as the selection changes. */
const countByIsland = (rows: readonly Penguin[]) =>
  ISLANDS.flatMap((island) =>
    Object.keys(COLORS).map((species) => ({
      island,
      species,
      penguins: rows.filter((row) => row.island === island && row.species === species).length,
    })),
  );

/** The histogram selects the bins whose centre is in the range, so the other charts take the rows of those bins. */
function inSelectedBins(mass: number, bins: number, [low, high]: readonly [number, number]): boolean {
  const width = (MASSES[1] - MASSES[0]) / bins;
  const centre = MASSES[0] + (Math.floor(((mass - MASSES[0]) * bins) / (MASSES[1] - MASSES[0])) + 0.5) * width;
  return centre >= low && centre <= high;
}

/** A histogram whose selection filters two more charts. */
export function Penguins(): ReactElement {
  const [bins, setBins] = useState(20);
  const [sex, setSex] = useState<keyof typeof SEXES>('all');
  const [selection, setSelection] = useState<[number, number] | null>(null);
  const [showShare, setShowShare] = useState(false);

  const rows = useMemo(() => measured.filter((penguin) => sex === 'all' || penguin.sex === sex), [sex]);
  const selected = useMemo(
    () => (selection ? rows.filter((penguin) => inSelectedBins(penguin.body_mass_g!, bins, selection)) : rows),
    [rows, bins, selection],
  );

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
          onSelectionChange={setSelection}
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
          data={countByIsland(selected)}
          category="island"
          series="species"
          value="penguins"
          colors={COLORS}
          legend={false}
          orientation="horizontal"
          xLabel="Penguins on each island"
        />
      </Card>
    </>
  );
}
