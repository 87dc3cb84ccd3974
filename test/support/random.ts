/** A seeded source of numbers spread evenly over (0, 1): Mulberry32. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (((mixed ^ (mixed >>> 14)) >>> 0) + 0.5) / 2 ** 32;
  };
}

const standardNormal = (random) => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

/** Marsaglia and Tsang's method. */
function standardGamma(random, shape) {
  if (shape < 1) return standardGamma(random, shape + 1) * random() ** (1 / shape);
  const d = shape - 1 / 3;
  for (;;) {
    const x = standardNormal(random);
    const v = (1 + x / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random()) < (x * x) / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

const draws = {
  constant: (_random, value) => value,
  normal: (random, mean, sd) => mean + sd * standardNormal(random),
  exponential: (random, mean) => -mean * Math.log(random()),
  gamma: (random, mean, sd) => (standardGamma(random, (mean / sd) ** 2) * sd * sd) / mean,
  uniform: (random, min, max) => min + (max - min) * random(),
  lognormal(random, mean, sd) {
    const variance = Math.log(1 + (sd / mean) ** 2);
    return mean * Math.exp(Math.sqrt(variance) * standardNormal(random) - variance / 2);
  },
  beta(random, mean, sd) {
    const size = (mean * (1 - mean)) / sd ** 2 - 1;
    const x = standardGamma(random, mean * size);
    return x / (x + standardGamma(random, (1 - mean) * size));
  },
  triangular(random, min, mode, max) {
    const u = random();
    return u < (mode - min) / (max - min)
      ? min + Math.sqrt(u * (max - min) * (mode - min))
      : max - Math.sqrt((1 - u) * (max - min) * (max - mode));
  },
  poisson(random, mean) {
    let count = 0;
    for (let time = -Math.log(random()); time < mean; time -= Math.log(random())) count++;
    return count;
  },
  /** A Poisson whose mean is itself drawn from a gamma. */
  negbin: (random, mean, sd) => draws.poisson(random, draws.gamma(random, mean, Math.sqrt(sd * sd - mean))),
  empirical: (random, ...values) => values[Math.floor(random() * values.length)],
};

/** Draws from distribution text such as "gamma(5,2)" or "empirical(1:3,4)", sharing no code with the product. */
export function sampler(text, random) {
  const [, family, list] = /^(\w+)\((.*)\)$/.exec(text);
  const parameters = list.split(",").flatMap((part) => {
    const [value, count = 1] = part.split(":").map(Number);
    return Array(count).fill(value);
  });
  return () => draws[family](random, ...parameters);
}

/** The 99.9% confidence interval for the mean of independent runs or batches, of which there should be 30 or more. */
export function confidenceInterval(runs) {
  const mean = runs.reduce((sum, run) => sum + run, 0) / runs.length;
  const variance = runs.reduce((sum, run) => sum + (run - mean) ** 2, 0) / (runs.length - 1);
  const halfWidth = 3.66 * Math.sqrt(variance / runs.length);
  return { mean, low: mean - halfWidth, high: mean + halfWidth };
}

/** Passes if a value lies in the runs' confidence interval, and that interval reaches at most `widest` either way. */
export function expectWithinInterval(value, runs, widest) {
  const { mean, high } = confidenceInterval(runs);
  expect(high - mean).toBeLessThanOrEqual(widest);
  expect(Math.abs(value - mean)).toBeLessThanOrEqual(high - mean + 1e-9 * Math.max(Math.abs(mean), 1));
}
