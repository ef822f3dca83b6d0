/** H.264's levels from 3 on, times ten, with the most macroblocks in a second and in a frame (its table A-1). */
const LEVELS = [
  [30, 40_500, 1620],
  [31, 108_000, 3600],
  [32, 216_000, 5120],
  [40, 245_760, 8192],
  [42, 522_240, 8704],
  [50, 589_824, 22_080],
  [51, 983_040, 36_864],
  [52, 2_073_600, 36_864],
  [60, 4_177_920, 139_264],
  [61, 8_355_840, 139_264],
] as const;
const TOP_LEVEL = 62;

/**
 * An H.264 codec string with its level raised to one that allows the rate and the sides. Mediabunny goes by area and
 * bitrate alone, Firefox writes the level that it is given, and a hardware player trusts what is written.
 */
export function withAvcLevel(codec: string, width: number, height: number, fps: number): string {
  const [across, down] = [width, height].map((side) => Math.ceil(side / 16));
  const [needed] = LEVELS.find(
    ([, rate, area]) => across * down * fps <= rate && across * down <= area && Math.max(across, down) ** 2 <= 8 * area,
  ) ?? [TOP_LEVEL];
  return codec.slice(0, -2) + Math.max(needed, parseInt(codec.slice(-2), 16)).toString(16);
}
