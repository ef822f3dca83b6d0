import { readTable } from '../read-table';
import type { Table } from '../table/options';

/** NetworkX's `write_edgelist` follows the two ends with a Python dictionary. */
const WITH_DICTIONARY = /^(\S+) (\S+) (\{.*\}) *$/;

/** The table in a text whose cells are separated by spaces alone, as graph libraries write them. */
export function spacedTable(text: string): Table | undefined {
  const isData = (line: string): boolean => /^\s*[^\s#]/.test(line);
  const sample = text.split('\n', 200).filter(isData);
  if (sample.length === 0) return undefined;
  if (sample.every((line) => WITH_DICTIONARY.test(line))) {
    const rowOf = (line: string) => {
      const [, source, target, fields = ''] = WITH_DICTIONARY.exec(line) ?? [];
      const entries = [...fields.matchAll(/'([^']+)': (?:'([^']*)'|([^,}]+))/g)];
      return { ...Object.fromEntries(entries.map(([, key, word, bare]) => [key, word ?? bare])), source, target };
    };
    return readTable(JSON.stringify(text.split('\n').filter(isData).map(rowOf)));
  }
  const isSpaced = sample.every((line) => /\S +\S/.test(line) && !/[,;|\t[{]/.test(line));
  return isSpaced ? readTable(text, { delimiter: ' ' }) : undefined;
}
