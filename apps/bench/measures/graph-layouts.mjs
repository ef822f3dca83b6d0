// Quality, CPU time and memory of the network layouts, beside d3-force, ForceAtlas2 and, if it is installed, sfdp.
// Every run is a fresh process, so its time includes warming up. PEERS names the peers to run, with commas between.
import { execFileSync, spawnSync } from 'node:child_process';
import { edgesOf, gridOf } from '../network/graphs.mjs';
import { layoutQuality } from '../network/layout-quality.mjs';
import { median, printTable, REPEATS, verdict } from '../report.mjs';
import { bundle, here } from '../stage.mjs';

/** Full stress's stress and t-FDP's neighbourhood, from analysis/results in the t-FDP authors' repository. */
const PUBLISHED = {
  lesmis: { stress: 0.081, neighborhood: 0.68 },
  'dwt-1005': { stress: 0.021, neighborhood: 0.62 },
  'us-power-grid': { stress: 0.057, neighborhood: 0.52 },
  'fe-4elt2': { stress: 0.042, neighborhood: 0.57 },
};
const GRAPHS = Object.keys(PUBLISHED);
const TIMED = ['auto', 'stress', 't-fdp'];
const MODELS = [...TIMED, 'balanced', 'force', 'linlog', 'maxent'];
const maxBuffer = 1e9;

/** Points with no labels and no removal of overlaps, so that sfdp does the layout alone. */
function sfdp(edges) {
  const input = `graph { ${edges.map(({ source, target }) => `"${source}" -- "${target}"`).join(';')} }`;
  const command = 'TIMEFORMAT="%U %S"; time sfdp -Tplain -Goverlap=true -Nshape=point -Nlabel=';
  const { stdout, stderr } = spawnSync('bash', ['-c', command], { input, maxBuffer, encoding: 'utf8' });
  const [user, system] = stderr.trim().split('\n').at(-1).split(' ').map(Number);
  const nodes = [...stdout.matchAll(/^node "?([^" ]+)"? (\S+) (\S+)/gm)];
  const column = (c) => nodes.map((node) => node[c]);
  return { seconds: user + system, keys: column(1), xs: column(2).map(Number), ys: column(3).map(Number) };
}

export async function measure() {
  const core = (await bundle(`export { layoutGraph } from 'aquanim/core';`)).text;
  const once = (name, edges) => {
    if (name === 'sfdp') return sfdp(edges);
    const input = JSON.stringify({ name, edges, core });
    return JSON.parse(execFileSync(process.execPath, [`${here}network/layout.mjs`], { input, maxBuffer }));
  };
  const run = (name, edges, repeats) => {
    const runs = Array.from({ length: repeats }, () => once(name, edges));
    return { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) };
  };
  const hasSfdp = !spawnSync('sfdp', ['-V']).error;
  const peers = (process.env.PEERS ?? 'd3-force,ForceAtlas2,sfdp')
    .split(',')
    .filter((peer) => peer && (hasSfdp || peer !== 'sfdp'));

  const results = {};
  for (const name of [...MODELS, ...peers]) {
    results[name] = {};
    for (const graph of GRAPHS) {
      const edges = edgesOf(graph);
      const layout = run(name, edges, name === 'auto' || name === 'sfdp' ? Math.min(REPEATS, 3) : 1);
      const stride = Math.ceil(layout.keys.length / 2000);
      results[name][graph] = { seconds: layout.seconds, ...layoutQuality(edges, layout, stride) };
    }
  }
  const cell = ({ seconds, stress, neighborhood }) =>
    `${seconds.toFixed(2)} / ${stress.toFixed(3)} / ${neighborhood.toFixed(2)}`;
  printTable(
    'Network layouts: CPU seconds / stress / neighbourhood',
    ['Layout', ...GRAPHS],
    Object.entries(results).map(([name, row]) => [name, ...GRAPHS.map((graph) => cell(row[graph]))]),
  );

  const rows = [];
  const target = (what, value, relation, bound) => {
    const isMet = { 'at most': value <= bound, 'at least': value >= bound, above: value > bound }[relation];
    const wanted = bound === undefined ? '' : `${relation} ${+bound.toPrecision(3)}`;
    rows.push(
      isNaN(value + bound) ? [what, '', wanted, 'peer not run'] : [what, +value.toPrecision(3), wanted, verdict(isMet)],
    );
  };
  for (const graph of GRAPHS)
    target(
      `stress, ${graph}: stress / published`,
      results.stress[graph].stress / PUBLISHED[graph].stress,
      'at most',
      1.12,
    );
  for (const graph of GRAPHS.slice(1)) {
    const { neighborhood } = results['t-fdp'][graph];
    target(
      `t-fdp, ${graph}: neighbourhood, beside published`,
      neighborhood,
      'at least',
      PUBLISHED[graph].neighborhood - 0.05,
    );
    target(`t-fdp, ${graph}: neighbourhood, beside sfdp`, neighborhood, 'above', results.sfdp?.[graph].neighborhood);
  }
  for (const graph of GRAPHS.slice(2)) {
    const ratio = (name, peer) => results[name][graph].seconds / results[peer]?.[graph].seconds;
    for (const name of MODELS) target(`${name}, ${graph}: time / d3-force`, ratio(name, 'd3-force'), 'at most', 0.33);
    target(`auto, ${graph}: time / sfdp`, ratio('auto', 'sfdp'), 'at most', 1);
  }
  for (const name of ['auto', 't-fdp']) {
    const [small, large] = [gridOf(125, 80), gridOf(400, 250)].map((edges) => once(name, edges));
    const times = `${large.seconds.toFixed(1)} s / ${small.seconds.toFixed(2)} s`;
    target(
      `${name}: time on a grid of 100,000 / 10,000 nodes (${times})`,
      large.seconds / small.seconds,
      'at most',
      15,
    );
    target(`${name}: peak MB of the process at 100,000 nodes`, large.megabytes, 'at most', 500);
  }
  printTable('Network layouts: targets', ['Measure', 'Value', 'Target', ''], rows);
}
