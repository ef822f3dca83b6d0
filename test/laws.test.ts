// The one property test of the liquid laws. A transition joins it through a `*.laws.fixture.ts` file beside its
// source, which exports `cases`: an arbitrary of `{ transition, ...LawOptions }` under each title.
import { checkLaws } from '@aquanim/core/liquid';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const fixtures = import.meta.glob('../packages/core/src/**/*.laws.fixture.ts', { eager: true });

describe('every liquid transition keeps the laws', () => {
  test.each(Object.values(fixtures).flatMap(({ cases }) => Object.entries(cases)))('%s', (_, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, ({ transition, ...options }) => {
        expect(() => checkLaws(transition, options)).not.toThrow();
      }),
    );
  });
});
