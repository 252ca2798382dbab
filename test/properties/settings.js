/**
 * Seeded and short, so that every run is the same. For a longer hunt, set both:
 * `PROPERTY_SEED=7 PROPERTY_SCALE=100 npx vitest run test/properties --testTimeout=0`.
 */
export function settings(runs) {
  const { PROPERTY_SEED = 1, PROPERTY_SCALE = 1 } = process.env;
  return { seed: Number(PROPERTY_SEED), numRuns: runs * Number(PROPERTY_SCALE) };
}
