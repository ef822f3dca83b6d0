declare module 'gifenc' {
  export interface FrameOptions {
    first: boolean;
    palette: number[][];
    colorDepth: number;
    /** Milliseconds. */
    delay: number;
    /** 0 loops for ever, and -1 plays once. */
    repeat: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }

  export function GIFEncoder(options: { auto: boolean }): {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
    reset(): void;
  };
  export function quantize(rgba: Uint8Array, maxColors: number): number[][];
  export function nearestColorIndex(palette: number[][], color: number[]): number;
}
