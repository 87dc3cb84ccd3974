import { distribution } from "../../../functions/cells";
import { empirical, negbin, poisson } from "../../../src/shared/distributions";
import { integrate } from "../../../src/shared/numerics/quadrature";
import { expectClose } from "../../support/cells";

const read = (text) => distribution.read(text, "demand");

test.each([
  ["normal(5, 2)", 21, 6.22096057427174e-16, 8.28970725390294],
  ["exponential(3)", 40, 1.61959679231261e-6, 8.98719682066197],
  ["gamma(5, 2)", 9, 0.0395983159955364, 8.67832134555604],
  ["lognormal(5, 2)", 30, 6.37894104638341e-7, 8.74876881932915],
  ["beta(0.8, 0.1)", 0.95, 0.0300536426455668, 0.938897071141022],
  ["beta(0.3, 0.0005)", 0.3011, 0.013946643422281, 0.300822697518229],
  ["beta(0.3, 0.0005)", 0.30001, 0.491895121541431, 0.300822697518229],
  ["uniform(1, 4)", 2, 0.666666666666667, 3.85],
  ["triangular(1, 2, 6)", 1.5, 0.95, 5.0],
  ["poisson(3.3)", 7.5, 0.0197770911347145, 7.0],
  ["poisson(1000000)", 1001500, 0.0667694409792422, 1001645.0],
])("%s has SciPy's tail at %d and its 95th percentile", (text, x, above, percentile) => {
  expectClose(read(text).sf(x), above, 1e-8);
  expectClose(read(text).quantile(0.95), percentile);
});

describe.each([
  "normal(-5, 2)",
  "exponential(3)",
  "gamma(5, 2)",
  "gamma(1, 3)",
  "gamma(100, 9)",
  "gamma(1, 1e-5)",
  "lognormal(5, 2)",
  "lognormal(5, 1e-5)",
  "beta(0.8, 0.1)",
  "beta(0.3, 1e-4)",
  "beta(1e-9, 5e-10)",
  "uniform(1, 4)",
  "triangular(1, 2, 6)",
  "triangular(1, 1, 6)",
  "triangular(1, 6, 6)",
  "poisson(0.01)",
  "poisson(3.3)",
  "poisson(400)",
  "negbin(0.5, 1.2)",
  "negbin(5, 2.3)",
  "negbin(400, 90)",
  "empirical(7, 1, 2:2)",
])("%s", (text) => {
  const law = read(text);
  const chances = [1e-6, 0.01, 0.3, 0.5, 0.9, 0.9999];
  const points = [law.mean - 4 * law.sd, law.mean, ...chances.map((p) => law.quantile(p))];
  const area = (f, low, high) => integrate(f, low, high, { breaks: [...law.corners, ...(law.atoms?.values ?? [])] });

  test("each loss function is the integral of the one before", () => {
    for (const x of points) {
      const end = x + 0.7 * law.sd;
      expect((law.loss(x) - law.loss(end) - area((y) => law.sf(y), x, end)) / law.sd).toBeCloseTo(0, 8);
      expect((law.secondLoss(x) - law.secondLoss(end) - area((y) => law.loss(y), x, end)) / law.sd ** 2).toBeCloseTo(
        0,
        8,
      );
      expect(law.cdf(x) + law.sf(x)).toBeCloseTo(1, 13);
    }
  });

  test("the loss functions run from the mean and variance down to 0", () => {
    const x = law.quantile(1e-13) + 1e-13 * law.sd;
    expectClose(law.loss(x), law.mean - x, 1e-8);
    expectClose(2 * law.secondLoss(x), (law.mean - x) ** 2 + law.sd ** 2, 1e-8);
    expect(law.secondLoss(law.mean + 1000 * law.sd) / law.sd ** 2).toBeCloseTo(0, 10);
    expect([law.sf(Infinity), law.loss(Infinity), law.cdf(-Infinity)]).toEqual([0, 0, 0]);
  });

  test("the density or the atoms add up to the chances", () => {
    const [low, high] = [law.quantile(0.4), law.quantile(0.999)];
    const inside = (sum, value, i) => (value > low && value <= high ? sum + law.atoms.chances[i] : sum);
    const chance = law.atoms ? law.atoms.values.reduce(inside, 0) : area((x) => law.pdf(x), low, high);
    expectClose(chance, law.cdf(high) - law.cdf(low), 1e-8);
  });

  test("a quantile is the least value that reaches its chance", () => {
    for (const p of chances) {
      expect(law.cdf(law.quantile(p))).toBeGreaterThan(p * (1 - 1e-8));
      expect(law.cdf(law.quantile(p) - 1e-6 * law.sd)).toBeLessThan(p);
    }
  });
});

test.each([
  "constant(1)",
  "normal(1, 0)",
  "gamma(1, 0)",
  "lognormal(1, 1e-20)",
  "beta(1, 0)",
  "uniform(1, 1)",
  "triangular(1, 1, 1)",
  "empirical(1:4, 2:0)",
])("%s has no spread, and is a constant", (text) => {
  const law = read(text);
  expect([law.family, law.cdf(0.999), law.cdf(1), law.quantile(0.01)]).toEqual(["constant", 0, 1, 1]);
  expect([law.loss(-2), law.secondLoss(-2), ...law.atoms.values]).toEqual([3, 4.5, 1]);
});

test("19 observations of 20 reach a chance of 0.95", () => {
  expect(empirical(Array.from({ length: 20 }, (_, i) => i + 1)).quantile(0.95)).toBe(19);
});

test("a huge Poisson has few enough atoms, whole and with its mean and variance", () => {
  const { values, chances } = poisson(1e12).atoms;
  expect(values.length).toBeLessThanOrEqual(20_000);
  expect(values.every(Number.isInteger)).toBe(true);
  expect(values.reduce((sum, value, i) => sum + (value - 1e12) * chances[i], 0)).toBeCloseTo(0, 3);
  expectClose(
    values.reduce((sum, value, i) => sum + (value - 1e12) ** 2 * chances[i], 0),
    1e12,
  );
});

test.each([
  [0.3, 1.5],
  [6, 2.46],
  [40, 25],
])("negbin(%d, %d) has the chances of the textbook recurrence", (mean, sd) => {
  const [law, p] = [negbin(mean, sd), mean / sd ** 2];
  const size = (mean * p) / (1 - p);
  let [chance, atMost] = [p ** size, 0];
  for (let k = 0; k < 30; k++) {
    atMost += chance;
    expectClose(law.cdf(k + 0.5), atMost);
    expectClose(law.atoms.chances[k], chance);
    chance *= ((k + size) * (1 - p)) / (k + 1);
  }
});

test.each([
  [1, 100],
  [5000, 4000],
  [1e9, 1e6],
])("negbin(%d, %d) has few enough atoms, whole and with its mean and variance", (mean, sd) => {
  const { values, chances } = negbin(mean, sd).atoms;
  expect(values.length).toBeLessThanOrEqual(20_000);
  expect(values.every(Number.isInteger)).toBe(true);
  const expected = (f) => values.reduce((sum, value, i) => sum + f(value) * chances[i], 0);
  expectClose(
    expected((x) => x),
    mean,
    1e-5,
  );
  expectClose(
    expected((x) => (x - mean) ** 2),
    sd ** 2,
    1e-4,
  );
});

test("a negbin that varies just as a Poisson does is one", () => {
  expect(negbin(5, 2.23607).family).toBe("poisson");
});

test.each([
  ["negbin(9, 2)", "negbin sd is 2, but must be at least the square root of its mean (3)."],
  ["gamma(0, 1)", "gamma mean is 0, but must be above 0."],
  ["exponential(-1)", "exponential mean is -1, but must be 0 or more."],
  ["beta(80, 5)", "beta mean is 80, but must be from 0 to 1."],
  ["beta(0.5, 0.5)", "beta sd is 0.5, but must be below 0.5 when its mean is 0.5."],
  ["uniform(4, 1)", "uniform max is 1, but must be at least its min (4)."],
  ["triangular(1, 9, 5)", "triangular mode is 9, but must be from its min (1) to its max (5)."],
  ["normal(1e300, 1)", "normal mean is 1e+300, but must be a number between -1e50 and 1e50."],
])("%s is impossible", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
