import fc from "fast-check";

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/** Declares a seeded property test: `quickRuns` runs as a rule, or as many as fit in FUZZ_SECONDS if that is set. */
export function fuzz(title, property, quickRuns = 300, afterwards = () => {}) {
  const settings = seconds ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { numRuns: quickRuns };
  test(
    title,
    async () => {
      await fc.assert(property, settings);
      afterwards();
    },
    (seconds + 300) * 1000,
  );
}
