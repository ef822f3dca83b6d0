import { printTable } from '../report.mjs';
import { bundle, CONTENDERS } from '../stage.mjs';

export async function measure() {
  const rows = [];
  for (const [name, { file, kind, options }] of Object.entries(CONTENDERS)) {
    if (kind === 'floor' || options) continue;
    const sizeOf = async (scene) =>
      (await bundle(`export { ${scene} } from './contenders/${file}';`, ['react', 'react-dom'])).kB.toFixed(1);
    rows.push([name, await sizeOf('race'), name === 'racing-bars' ? '' : await sizeOf('histogram')]);
  }
  printTable('kB gzipped, without React', ['', 'Race', 'Histogram'], rows);
}
