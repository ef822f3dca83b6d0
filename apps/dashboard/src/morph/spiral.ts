export interface Star {
  x: number;
  y: number;
  arm: string;
}

const ARMS = ['First arm', 'Second arm', 'Rare arm'];

/** Made-up points on three spiral arms, of which the third has one point in 200. Always the same ones. */
export function spiral(count: number): Star[] {
  // Multiples of these three irrational steps fill a cube evenly, so no random numbers are needed.
  const [alongStep, spreadStep, aroundStep] = [0.8191725134, 0.6710436067, 0.5497004779];
  return Array.from({ length: count }, (_, i) => {
    const along = ((i + 0.5) * alongStep) % 1;
    const blur = 0.07 * Math.sqrt(-Math.log(1 - (((i + 0.5) * spreadStep) % 1)));
    const around = 2 * Math.PI * (i + 0.5) * aroundStep;
    const arm = i % 200 === 0 ? 2 : i % 2;
    const angle = 5 * along + 2.1 * arm;
    return {
      x: along * Math.cos(angle) + blur * Math.cos(around),
      y: along * Math.sin(angle) + blur * Math.sin(around),
      arm: ARMS[arm],
    };
  });
}
