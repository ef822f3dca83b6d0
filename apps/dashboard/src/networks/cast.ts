import { lesmis } from '#datasets/lesmis';

export const CREDIT = 'Donald Knuth, The Stanford GraphBase, through the SuiteSparse Matrix Collection, CC BY 4.0.';

const LEADS = ['Myriel', 'Fantine', 'Thenardier', 'Enjolras', 'Marius', 'Valjean'];
const names = [...new Set(lesmis.flatMap(({ source, target }) => [source, target]))];
const met = new Map(
  names.map((name) => [
    name,
    new Set([
      name,
      ...lesmis.flatMap(({ source, target }) => (source === name ? [target] : target === name ? [source] : [])),
    ]),
  ]),
);

/** The Jaccard overlap of the people whom two characters meet. */
function likeness(a: string, b: string): number {
  const shared = [...met.get(a)!].filter((name) => met.get(b)!.has(name)).length;
  return shared / (met.get(a)!.size + met.get(b)!.size - shared);
}

names.sort((a, b) => met.get(b)!.size - met.get(a)!.size);

/** Each character, the best connected first, with the lead whose acquaintances are most like theirs. */
export const CAST = names.map((name) => ({
  name,
  circle: LEADS.reduce((best, lead) => (likeness(name, lead) > likeness(name, best) ? lead : best), 'Valjean'),
}));

/** The students who hold the barricade. */
export const STUDENTS =
  'Enjolras Combeferre Prouvaire Feuilly Courfeyrac Bahorel Bossuet Joly Grantaire Marius'.split(' ');

/** One shortest way from Valjean to each character. Together they are a tree. */
export const WAYS: { source: string; target: string }[] = [];
const reached = new Set(['Valjean']);
for (const source of reached) {
  for (const target of met.get(source)!) if (!reached.has(target)) WAYS.push({ source, target });
  for (const target of met.get(source)!) reached.add(target);
}
