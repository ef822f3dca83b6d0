import { refuse } from '@aquanim/core/input';
import { unlessAborted } from '../job/waiting';
import type { MotionOptions, StreamOptions } from '../options';

type Bytes = Uint8Array<ArrayBuffer>;

/** Where a file goes as it is made. */
export interface Sink {
  /** Whether `write` may go back over what it has written. */
  canSeek: boolean;
  /** Writes at `position`, or else at the end. */
  write(data: Bytes, position?: number): Promise<void>;
}

/** Bytes are moved into Blobs as they come, which the browser keeps off the script's heap and may put on disk. */
async function intoBlob(type: string, make: (sink: Sink) => Promise<void>): Promise<Blob> {
  let parts: Blob[] = [];
  let size = 0;
  await make({
    canSeek: true,
    async write(data, position = size) {
      if (position < size) {
        const whole = new Blob(parts);
        parts = [whole.slice(0, position), new Blob([data]), whole.slice(position + data.length)];
      } else {
        parts.push(new Blob([new Uint8Array(position - size), data]));
      }
      size = Math.max(size, position + data.length);
    },
  });
  return new Blob(parts, { type });
}

async function intoStream(stream: WritableStream, make: (sink: Sink) => Promise<void>, signal?: AbortSignal) {
  if (typeof stream?.getWriter !== 'function') refuse('stream', 'a WritableStream', stream);
  const writer = stream.getWriter();
  try {
    await make({
      canSeek: 'seek' in stream,
      write: (data, position) =>
        unlessAborted(writer.write(position === undefined ? data : { type: 'write', position, data }), signal),
    });
    await unlessAborted(writer.close(), signal);
  } catch (error) {
    // Aborting discards a file that is half made. It is not awaited, since a stalled stream would never answer.
    writer.abort(error).catch(() => {});
    throw error;
  } finally {
    writer.releaseLock();
  }
}

/** Runs `make` on the caller's stream, or else on a Blob of `type`, which is returned. */
export function deliver(
  type: string,
  { stream, signal }: MotionOptions & Partial<StreamOptions>,
  make: (sink: Sink) => Promise<void>,
): Promise<Blob | void> {
  const stoppable = (sink: Sink) => unlessAborted(make(sink), signal);
  return stream === undefined ? intoBlob(type, stoppable) : intoStream(stream, stoppable, signal);
}
