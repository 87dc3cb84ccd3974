// Forecasts of made-up catalogues, against the demand that followed.
import { forecastCatalogue, patternOf } from "../../../src/models/ordering";
import { learnPriors } from "../../../src/models/ordering/forecast/priors";
import { toCatalogue } from "../../../src/models/ordering/forecast/series";
import { sampler, seededRandom } from "../../support/random";
import { madeUpSales } from "./catalogues";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const arrays = (sales) => sales.map((row) => Float64Array.from(row));
const forecastsOf = (sales, cycle?) => forecastCatalogue(arrays(sales), cycle);
const next = (forecast, periods = 1) => forecast.mean(forecast.now, periods);
const times = (count, valueAt) => Array.from({ length: count }, (_, at) => valueAt(at));
const [STEADY] = madeUpSales("steady", 1, 52);

/** Forecasts the last `horizon` periods. Errors are squared, and scaled by each item's usual sales. */
function holdOut(sales, horizon, cycle?) {
  const pasts = sales.map((row) => row.slice(0, -horizon));
  const totals = { forecast: 0, actual: 0, error: 0, variance: 0, errorOfAverage: 0 };
  forecastsOf(pasts, cycle).forEach((forecast, at) => {
    const [mean, actual] = [next(forecast, horizon), sum(sales[at].slice(-horizon))];
    const scale = 1 + (horizon * sum(pasts[at])) / pasts[at].length;
    totals.forecast += mean;
    totals.actual += actual;
    totals.error += (mean - actual) ** 2 / scale;
    totals.variance += forecast.variance(forecast.now, horizon, mean) / scale;
    totals.errorOfAverage += ((horizon * sum(pasts[at].slice(-26))) / 26 - actual) ** 2 / scale;
  });
  return totals;
}

test.each([
  ["steady", 4],
  ["retail", 4],
  ["spares", 12],
] as const)(
  "%s demand is forecast without bias, better than by an average, and with its true error",
  (kind, horizon) => {
    const { forecast, actual, error, variance, errorOfAverage } = holdOut(madeUpSales(kind, 800, 125), horizon, 52);
    expect(Math.abs(forecast / actual - 1)).toBeLessThan(0.06);
    expect(error).toBeLessThan(errorOfAverage);
    expect(Math.abs(Math.log(variance / error) / 2)).toBeLessThan(0.15);
  },
);

test("a season is used where it helps, and only there", () => {
  const retail = madeUpSales("retail", 200, 153);
  expect(holdOut(retail, 4, 52).error).toBeLessThan(holdOut(retail, 4).error / 2);
  expect(
    forecastsOf(madeUpSales("steady", 200, 153), 52).filter(({ profile }) => profile.isSeasonal).length,
  ).toBeLessThan(4);
});

test("a fall in a whole catalogue is followed within three periods, which one item's sales could not show", () => {
  const random = seededRandom(2);
  const [before, after] = [3, 2].map((mean) => sampler(`poisson(${mean})`, random));
  const sales = times(300, () =>
    times(60, (period) => ((period >= 25 && period < 40) || period >= 57 ? after() : before())),
  );
  expect(sum(forecastsOf(sales).map((forecast) => next(forecast))) / 300).toBeLessThan(2.25);
});

test("a clear trend is followed, and damped", () => {
  const [forecast] = forecastsOf([STEADY.map((noise, period) => noise + 10 * period)]);
  expect(Math.abs(next(forecast) - 531)).toBeLessThan(8);
  expect(next(forecast, 100) / 100).toBeGreaterThan(600);
  expect(next(forecast, 100) / 100).toBeLessThan(750);
});

test("neither an item's unit nor the order of the rows matters", () => {
  const sales = madeUpSales("retail", 170, 110);
  const plain = forecastsOf(sales, 52);
  const scale = (at) => [1, 0.125, 1024][at % 3];
  const changed = forecastsOf(sales.map((row, at) => row.map((sold) => sold * scale(at))).reverse(), 52).reverse();
  changed.forEach((forecast, at) => expect(next(forecast) / scale(at)).toBeCloseTo(next(plain[at]), 6));
});

test("periods before a launch or out of stock are not periods without demand", () => {
  const level = Array(20).fill(8);
  for (const sales of [
    [0, 0, 0, 0, 0, 0, ...level],
    [...level, NaN, NaN, NaN],
  ])
    expect(next(forecastsOf([sales])[0])).toBeCloseTo(8, 6);
});

test("slow items borrow how often they sell only from items that are alike, and learn how much sales vary", () => {
  const random = seededRandom(3);
  const priorsOf = (chanceOf, size) => {
    const draw = sampler(size, random);
    return learnPriors(
      toCatalogue(arrays(times(400, (at) => times(100, () => (random() < chanceOf(at) ? draw() : 0)))), 1),
    );
  };
  const alike = priorsOf(() => 0.15, "constant(6)");
  expect(alike).toEqual({ frequency: expect.closeTo(0.15, 1), periods: 100, sizeSpread: expect.closeTo(1, 1) });
  // Chances spread evenly over 0 to 1 are a beta(1, 1), which counts as two periods.
  const unlike = priorsOf((at) => (at + 0.5) / 400, "lognormal(6,9)");
  expect(unlike.periods).toBeCloseTo(2, 0);
  expect(unlike.sizeSpread).toBeGreaterThan(1 + (9 / 6) ** 2);
});

describe("huge orders", () => {
  const setAside = (sales, cycle?) => forecastsOf(sales, cycle)[0].series.hugeOrders.map(({ period }) => period);
  const withPeaks = (...periods) => STEADY.map((sold, period) => (periods.includes(period) ? 900 : sold));
  const once = (sold) => [...Array(50).fill(0), sold, 0];

  test.each([[[0]], [[51]], [[10, 30]], [[47, 48]]])("peaks at %j are set aside", (periods) => {
    expect(setAside([withPeaks(...periods)])).toEqual(periods);
    expect(next(forecastsOf([withPeaks(...periods)])[0])).toBeLessThan(1.6 * next(forecastsOf([STEADY])[0]));
  });

  test("a peak that lasts, may yet last or comes each cycle is kept", () => {
    expect(setAside([withPeaks(30, 31, 32)])).toEqual([]);
    expect(setAside([withPeaks(50, 51)])).toEqual([]);
    expect(setAside([withPeaks(10, 36)], 26)).toEqual([]);
  });

  test("among few sales, a peak must stand further out", () => {
    expect(setAside([[2, 0, 0, 1, 0, 15, 0]])).toEqual([]);
    expect(setAside([[2, 0, 0, 1, 0, 900, 0]])).toEqual([5]);
  });

  test("an item's only sale is judged against the catalogue", () => {
    const others = madeUpSales("steady", 100, 52);
    expect(setAside([once(70_000), ...others])).toEqual([50]);
    expect(setAside([once(100), ...others])).toEqual([]);
    expect(setAside([once(70_000)])).toEqual([]);
  });
});

test.each([
  ["smooth", times(40, (period) => 10 + (period % 3))],
  ["erratic", times(40, (period) => [1, 2, 30][period % 3])],
  ["intermittent", times(40, (period) => (period % 3 ? 0 : 5))],
  ["lumpy", times(40, (period) => [1, 0, 0, 30, 0, 2][period % 6])],
  ["new", [...Array(36).fill(0), 5, 6, 4, 5]],
  ["dead", [...Array(20).fill(5), ...Array(20).fill(0)]],
  ["intermittent", [...times(20, (period) => (period % 8 ? 0 : 5)), ...Array(20).fill(0)]],
])("a pattern is %s", (pattern, sales) => {
  const [forecast] = forecastsOf([sales]);
  expect(patternOf(forecast.series, forecast.isDead)).toBe(pattern);
  expect(next(forecast) > 0).toBe(pattern !== "dead");
});
