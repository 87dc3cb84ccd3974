import fc from "fast-check";
import { DIST, FIT } from "../../functions";
import { delay, distribution, yieldShare } from "../../functions/cells";
import { column, expectClose, records } from "../support/cells";
import { fuzz } from "../support/fuzz";
import { sampler, seededRandom } from "../support/random";

const draw = (text, count, seed = 1): number[] => Array.from({ length: count }, sampler(text, seededRandom(seed)));
const fitOf = (history, family?) => records(FIT(history, "all", family))[0];
const read = (text) => distribution.read(text, "demand");
const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

describe("DIST", () => {
  test("prints a family and its parameters, a row for each", () => {
    expect(DIST(" Gamma ", "1 200", 0.5)).toEqual([["gamma(1200, 0.5)"]]);
    expect(
      DIST(
        column("poisson", "uniform", "triangular", 0),
        column(3, -1, 0, 0),
        column(0, null, 1, 0),
        column("", 0, 4, 0),
      ),
    ).toEqual(column("poisson(3)", "uniform(-1, 0)", "triangular(0, 1, 4)", ""));
  });

  test("counts a range of observations, passing over blanks and a title", () => {
    expect(DIST("Empirical", column("Days", 12, "9", null, 12, 0.5))).toEqual([["empirical(0.5, 9, 12:2)"]]);
  });

  test.each([
    [["gama", 5, 2], /^family is "gama".*nearest is "gamma"/],
    [["normal", 5], "b is left out, but must be the sd of normal(mean, sd)."],
    [["exponential", 5, 2], "b is 2, but must be left out for exponential(mean)."],
    [["normal", 5, -2], "normal sd is -2, but must be 0 or more."],
    [["empirical", column(1, "12 days", 3)], /^a, position 2 is "12 days", but must be a number/],
    [["empirical", column(1, 2), 3], /^b is 3, but must be left out/],
    [["empirical", column(null, null)], /^a has no numbers/],
  ])("refuses %j", ([family, a, b], message) => {
    expect(() => DIST(family, a, b)).toThrow(message);
  });

  test("merges over 1,000 distinct values into equally likely groups with the same mean, which fit in a cell", () => {
    const values = draw("lognormal(0.000002,0.000003)", 12_345);
    const [[text]] = DIST("empirical", values);
    const law = read(text);
    expect(String(text).length).toBeLessThan(32_767);
    expect([...law.atoms.chances]).toEqual(Array(1000).fill(0.001));
    expectClose(law.mean, average(values), 1e-13);
  });

  test("keeps a common value whole when it merges", () => {
    const law = read(DIST("empirical", [...Array(2000).fill(0.1), ...draw("uniform(1,2)", 2000)])[0][0]);
    expect([law.min, law.cdf(0.1)]).toEqual([0.1, 0.5]);
  });
});

describe("FIT", () => {
  test.each([
    "normal(50,15)",
    "gamma(5,3)",
    "lognormal(5,3)",
    "beta(0.8,0.12)",
    "uniform(2,9)",
    "triangular(1,2,9)",
    "poisson(3)",
  ])("recognises a long history from %s", (text) => {
    const found = read(fitOf(draw(text, 4000).map(Math.abs)).distribution);
    expect(found.family).toBe(read(text).family);
    expectClose(found.mean, read(text).mean, 0.03);
    expectClose(found.sd, read(text).sd, 0.06);
  });

  test("gives the history itself when no family fits", () => {
    const twoHumps = [...draw("normal(10,1)", 40), ...draw("normal(50,2)", 40)];
    expect(fitOf(twoHumps)).toMatchObject({
      family: "empirical",
      misfit: 0,
      notes: expect.stringMatching(/No family/),
    });
    expect(fitOf(twoHumps, "normal")).toMatchObject({ family: "normal", notes: expect.stringMatching(/fits poorly/) });
  });

  test("does not call rare large orders Poisson", () => {
    expect(fitOf([...Array(50).fill(0), 1, 6]).family).toBe("empirical");
  });

  test("reports the count, mean, sample sd and zeros, and what it skipped", () => {
    const report = fitOf(column("Sales", 0, 4, null, "2", "about 5", true, "6,0"));
    expect(report).toMatchObject({ count: 4, mean: 3, sd: Math.sqrt(20 / 3), zeros: 1 });
    expect(report.notes).toMatch(/Skipped 1 blank and 2 remarks\..*blank cell arrived as 0/);
  });

  test.each(["gamma", "poisson", "uniform", "constant"])("the misfit of a %s is the widest gap of all", (family) => {
    const values = draw("gamma(20,8)", 500).map((value) => Math.round(4 * value) / 4);
    const report = fitOf(values, family);
    const law = read(report.distribution);
    const gap = (x) => Math.abs(law.cdf(x) - values.filter((value) => value <= x).length / values.length);
    const places = [...values, law.mean].flatMap((x) => [x, x - 1e-11]);
    expectClose(report.misfit, Math.max(...places.map(gap)));
  });

  test("all zeros, a single sale, a constant series and a single observation each get an answer and a note", () => {
    const zeros = Array(51).fill(0);
    for (const [history, text, note] of [
      [zeros, "constant(0)", /Every observation is 0/],
      [[...zeros, 1], "poisson(0.0192308)", /intermittent.*only 1 of 52/],
      [[...zeros, 40], "empirical(0:51, 40)", /intermittent/],
      [Array(52).fill(0.1), "constant(0.1)", /the same/],
      [[7], "constant(7)", /Only 1 observation/],
    ] as const) {
      expect(fitOf(history)).toMatchObject({ distribution: text, notes: expect.stringMatching(note) });
    }
  });

  test("a block is a series a row, and a bad one spares the others", () => {
    const block = [
      ["A", 1, 3],
      ["B", 2, "4,000"],
      [null, null, null],
      ["C", 5, 5],
    ];
    const message = expect.stringMatching(/^history, position 3 is "4,000"/);
    expect(FIT(block, "mean")).toEqual([[2], [{ message }], [""], [5]]);
  });

  test.each([
    [column(1, "4,000"), null, /^history, position 2 is "4,000".*ambiguous/],
    [column(1, { type: "Error", basicValue: "#N/A" }), null, /^history, position 2 is an error \(#N\/A\)/],
    [column("n/a", null), null, /^history has no numbers/],
    [column(1, 5), "beta", /^family is "beta".*above 1/],
  ])("refuses %j", (history, family, message) => {
    expect(() => FIT(history, null, family)).toThrow(message);
  });

  test("takes 1,000,000 observations, and no more", () => {
    const values = draw("exponential(4)", 1_000_000);
    const report = fitOf([values]);
    expect(report.count).toBe(1_000_000);
    expectClose(read(report.distribution).mean, average(values), 1e-5);
    expect(() => FIT([[...values, 1]])).toThrow("history has 1,000,001 observations, but the limit is 1,000,000.");
  });

  const histories = fc
    .tuple(
      fc.array(fc.oneof(fc.nat(4), fc.noBias(fc.nat(1000))), { minLength: 1, maxLength: 60 }),
      fc.constantFrom(1, 1e-3, 1e-9, 1e9),
      fc.constantFrom(0, 0, 500, 1e9),
    )
    .map(([values, unit, base]) => values.map((value) => (base + value) * unit));

  fuzz(
    "the fit keeps the mean and serves as a delay, and as a yield if the history could be one",
    fc.property(histories, (values) => {
      const text = fitOf(values).distribution;
      expectClose(delay.read(text, "delay").mean, average(values), 1e-5);
      if (Math.max(...values) < 1) expect(yieldShare.read(text, "yield").mean).toBeLessThan(1);
    }),
  );

  fuzz(
    "so does a fit of a named family",
    fc.property(
      histories,
      fc.constantFrom("normal", "exponential", "gamma", "lognormal", "uniform", "triangular", "constant", "empirical"),
      (values, family) => {
        expectClose(delay.read(fitOf(values, family).distribution, "delay").mean, average(values), 1e-5);
      },
    ),
  );
});
