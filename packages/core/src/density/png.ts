/** Deflate with its fixed codes, and the last place where the next four bytes were seen as the only match. */
function deflate(bytes: Uint8Array): number[] {
  const out = [0x78, 1];
  let pending = 0;
  let length = 0;
  const put = (value: number, bits: number): void => {
    pending |= value << length;
    for (length += bits; length > 7; length -= 8, pending >>= 8) out.push(pending & 255);
  };
  const putCode = (code: number, bits: number): void => {
    let reversed = 0;
    for (let bit = 0; bit < bits; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
    put(reversed, bits);
  };
  /** A length or a distance is a code for its leading bits, and then the others as they are. */
  const putNumber = (value: number, leading: number, write: (code: number) => void): void => {
    const extra = Math.max(31 - Math.clz32(value) - leading, 0);
    write((extra << leading) + (value >> extra));
    put(value & ((1 << extra) - 1), extra);
  };
  const putLength = (code: number): void => (code < 23 ? putCode(code + 1, 7) : putCode(code + 169, 8));
  const putDistance = (code: number): void => putCode(code, 5);
  const seen = new Int32Array(1 << 16);
  put(3, 3);
  for (let i = 0; i < bytes.length;) {
    const hash = Math.imul(bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24), 0x9e3779b1);
    const distance = i - seen[hash >>> 16];
    seen[hash >>> 16] = i;
    let run = 0;
    if (distance && distance <= 32768) while (run < 257 && bytes[i + run] === bytes[i + run - distance]) run++;
    if (run > 2) {
      putNumber(run - 3, 2, putLength);
      putNumber(distance - 1, 1, putDistance);
      i += run;
    } else if (bytes[i] < 144) putCode(bytes[i++] + 48, 8);
    else putCode(bytes[i++] + 256, 9);
  }
  // The end of the block, and enough to flush its last byte.
  put(0, 14);
  let [a, b] = [1, 0];
  for (const byte of bytes) b = (b + (a = (a + byte) % 65521)) % 65521;
  return out.concat(word((b << 16) | a));
}

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >> shift) & 255);

function chunk(name: string, data: number[]): string {
  const body = [...name].map((letter) => letter.charCodeAt(0)).concat(data);
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  let text = '';
  for (const byte of word(data.length).concat(body, word(~crc))) text += String.fromCharCode(byte);
  return text;
}

/** A PNG data URL of pixels that are places in a `palette` of red, green, blue and alpha. The same on any machine. */
export function pngUrl(pixels: Uint8Array, width: number, palette: ArrayLike<number>): string {
  const height = pixels.length / width;
  // Each row starts with a zero, for no filter.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  const channels = (isAlpha: boolean): number[] => Array.from(palette).filter((_, i) => (i % 4 === 3) === isAlpha);
  return `data:image/png;base64,${btoa(
    '\x89PNG\r\n\x1a\n' +
      chunk('IHDR', [...word(width), ...word(height), 8, 3, 0, 0, 0]) +
      chunk('PLTE', channels(false)) +
      chunk('tRNS', channels(true)) +
      chunk('IDAT', deflate(rows)) +
      chunk('IEND', []),
  )}`;
}
