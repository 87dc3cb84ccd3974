// Each of FIT's documented thresholds is tried with histories that lie just on either side of it.
import { beta, exponential, normal, triangular } from "../../../src/shared/distributions";
import { fit, notesOnFit } from "../../../src/shared/distributions/fit";

/** A history that follows a law as closely as `count` values can. */
const ideal = (law, count) => Array.from({ length: count }, (_, at) => law.quantile((at + 0.5) / count));
const repeated = (counts) => counts.flatMap((count, value) => Array(count).fill(value));
const notes = (history, family?) => notesOnFit(fit(history, family), family).filter(Boolean).join(" ");
const familyOf = (history) => fit(history).law.family;

/** The two histories of a sequence, t from 0 to 1, between which a rising measure passes a limit. */
function straddling(make, measure, limit) {
  let [low, high] = [0, 1];
  expect([measure(make(low)) < limit, measure(make(high)) > limit]).toEqual([true, true]);
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (measure(make(middle)) < limit) low = middle;
    else high = middle;
  }
  return [make(low - 1e-3), make(high + 1e-3)];
}

test.each([36, 2500])("a family fits %d observations up to a misfit of 1.1/√n + 0.01", (count) => {
  const bell = ideal(normal(100, 1), count);
  const twoHumps = (t) => bell.map((value, at) => value + (at < count / 2 ? 0 : 6 * t));
  const [within, beyond] = straddling(
    twoHumps,
    (history) => fit(history, "normal").misfit,
    1.1 / Math.sqrt(count) + 0.01,
  );
  expect([notes(within, "normal"), notes(beyond, "normal")]).toEqual(["", expect.stringMatching(/fits poorly/)]);
});

test("a family fits while the history's sd is within 2/√n + 0.01 of its own", () => {
  const history = ideal(exponential(1), 100);
  const excess = (values) => fit(values, "exponential").sample.sd / fit(values, "exponential").sample.mean - 1;
  const [within, beyond] = straddling((t) => history.with(99, history[99] + 10 * t), excess, 0.21);
  expect([notes(within, "exponential"), notes(beyond, "exponential")]).toEqual([
    "",
    expect.stringMatching(/fits poorly/),
  ]);
});

test("a normal may have 1% below 0, which is a mean of 2.326 sd", () => {
  const shape = ideal(normal(0, 1), 30);
  const { sd } = fit(shape.map((value) => value + 5)).sample;
  const around = (mean) => shape.map((value) => mean + value / sd);
  expect([2.33, 2.32].map((mean) => familyOf(around(mean)) === "normal")).toEqual([true, false]);
});

test("a triangular must beat a normal by 0.2/√n", () => {
  const [bell, peak] = [ideal(normal(100, 10), 400), ideal(triangular(75.5, 100, 124.5), 400)];
  const blend = (t) => bell.map((value, at) => (1 - t) * value + t * peak[at]);
  const lead = (history) => fit(history, "normal").misfit - fit(history, "triangular").misfit;
  expect(straddling(blend, lead, 0.01).map(familyOf)).toEqual(["normal", "triangular"]);
});

test("from a quarter of zeros, a history is intermittent and gets no continuous family", () => {
  const withZeros = (zeros, count) => [...Array(zeros).fill(0), ...ideal(exponential(5), count - zeros)];
  expect([25, 24].map((zeros) => /intermittent/.test(notes(withZeros(zeros, 100))))).toEqual([true, false]);
  expect([12, 13].map((count) => familyOf(withZeros(3, count)) === "empirical")).toEqual([true, false]);
});

test("fewer than 12 observations are called rough", () => {
  expect([11, 12].map((count) => /rough/.test(notes(ideal(normal(50, 5), count))))).toEqual([true, false]);
});

// With 50 degrees of freedom, χ² exceeds 67.50 with a chance of 5%.
test("a negbin replaces a Poisson that fails the test of dispersion at 5%", () => {
  const statistic = (history) => (50 * fit(history).sample.sd ** 2) / fit(history).sample.mean;
  const all = [];
  for (let zeros = 25; zeros < 40; zeros++)
    for (let twos = 2; twos < 9; twos++)
      for (let threes = 0; threes < 4; threes++) all.push(repeated([zeros, 51 - zeros - twos - threes, twos, threes]));
  const near = all.filter((history) => Math.abs(statistic(history) - 67.5) < 1);
  const verdicts = near.map((history) => [familyOf(history), statistic(history) > 67.505 ? "negbin" : "poisson"]);
  expect(new Set(verdicts.map(String))).toEqual(new Set(["negbin,negbin", "poisson,poisson"]));
});

test("a negbin replaces no other fit, and is a Poisson where the history varies less", () => {
  expect(familyOf(ideal(normal(100, 20), 60).map(Math.round))).toBe("normal");
  expect(fit([4, 5, 6], "negbin").distribution.family).toBe("poisson");
});

test("a beta is tried for yields that are nearly all or nothing", () => {
  const { law, sample } = fit(ideal(beta(0.5, 0.47), 20));
  expect([law.family, sample.sd ** 2 / 0.25 > 0.92]).toEqual(["beta", true]);
});

test("parameters keep six digits of the spread", () => {
  expect(fit([1, 2, 7], "normal").law.parameters).toEqual([3.33333, 3.21455]);
  expect(fit([1001, 1002, 1007], "normal").law.parameters).toEqual([1003.3333, 3.2145503]);
});

test("a history beyond a family's range gets another family, not an error", () => {
  const tooWideForBeta = [0.1464, 0.8536];
  const tooLargeForPoisson = [1.01e15, 1.01e15 + 3e7, 1.01e15 + 6e7];
  for (const history of [tooWideForBeta, tooLargeForPoisson, [...Array(99).fill(1e-53), 5e-49]])
    expect(() => fit(history)).not.toThrow();
});
