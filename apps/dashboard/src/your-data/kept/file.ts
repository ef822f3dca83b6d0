// The open file is too large for localStorage, so it is kept in IndexedDB.
import { SAMPLES } from '../samples';
import type { Request } from '../use-table';
import { findSlot, isRecord, type Slot } from './slot';

/** A sample is kept by its name alone. */
interface KeptFile {
  version: 1;
  name: string;
  content?: Blob | string;
  options: Request['options'];
}

const STORE = 'files';

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function readFile(stored: unknown): Request {
  const { version, name, content, options } = stored as KeptFile;
  const isOwn = typeof name === 'string' && (typeof content === 'string' || content instanceof Blob);
  const source = isOwn ? { name, content } : SAMPLES.find((sample) => sample.name === name);
  if (version !== 1 || !source || !isRecord(options)) throw new Error('Not a version 1 file');
  return { source, options };
}

/** Finds the file's slot and acts on it, in one transaction. */
async function withSlot(act?: (store: IDBObjectStore, key: string) => void): Promise<Slot<Request>> {
  const opening = indexedDB.open('aquanim');
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(STORE, act ? 'readwrite' : 'readonly');
    const store = transaction.objectStore(STORE);
    const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
    const slot = findSlot('file', (key) => values[keys.indexOf(key)], readFile);
    act?.(store, slot.key);
    await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
    return slot;
  } finally {
    database.close();
  }
}

/** The file that was last open, and how it was read. */
export const findFile = async (): Promise<Request | undefined> => (await withSlot()).value;

export async function keepFile({ source, options }: Request): Promise<void> {
  const content = SAMPLES.some((sample) => sample === source) ? undefined : source.content;
  const file: KeptFile = { version: 1, name: source.name, content, options };
  await withSlot((store, key) => store.put(file, key));
}
