import fc from "fast-check";
import { delay, distribution, parseLaw, printLaw, yieldShare } from "../../../functions/cells";
import { FAMILY_NAMES, PARAMETERS } from "../../../src/shared/distributions";
import { InputError } from "../../../src/shared/input-error";
import { fuzz } from "../../support/fuzz";

test.each([
  ["normal(1000,400)", "normal(1000, 400)"],
  [" NORMAL( 1000,0 ; 400 )", "normal(1000, 400)"],
  ["normal(1.000,5; 400)", "normal(1000.5, 400)"],
  ["normal(1.000; 400,5)", "normal(1000, 400.5)"],
  ["normal(1,125; 0,5)", "normal(1.125, 0.5)"],
  ["normal(1.125; 0.5)", "normal(1.125, 0.5)"],
  ["normal(1 000, 400)", "normal(1000, 400)"],
  ["normal（5，2）", "normal(5, 2)"],
  ["Log-Normal (5, 2)", "lognormal(5, 2)"],
  ["Exponential(0,05)", "exponential(0.05)"],
  ["exponential(0,055)", "exponential(0.055)"],
  ["exponential(1.125)", "exponential(1.125)"],
  ["poisson(1,125;)", "poisson(1.125)"],
  ["poisson(1,125)", "poisson(1.125)"],
  ["beta(80%, 5 %)", "beta(0.8, 0.05)"],
  ["uniform(−1,1e3)", "uniform(-1, 1000)"],
  ["uniform(100,500)", "uniform(100, 500)"],
  ["empirical(1,2,3)", "empirical(1, 2, 3)"],
  ["empirical(1:3,2:4, 5 : 1)", "empirical(1:3, 2:4, 5)"],
  ["empirical(1,5:2; 2,5)", "empirical(1.5:2, 2.5)"],
])("%s is read as %s", (text, meaning) => {
  expect(printLaw(parseLaw(text, "demand"))).toBe(meaning);
});

test.each([
  ["gama(5, 2)", /^demand.*"gama".*nearest is "gamma"/],
  ["normal(5)", /written as normal\(mean, sd\)/],
  ["normal(5, )", /written as normal\(mean, sd\)/],
  ["normal(5 days, 2)", /written as normal\(mean, sd\)/],
  ["normal(1,200, 400)", /without thousands marks/],
  ["normal(1,000)", /ambiguous/],
  ["normal(0,05)", /ambiguous/],
  ["normal(1.000; 400)", /ambiguous/],
  ["normal(1,000; 400.5)", /ambiguous/],
  ["exponential(5, 2)", /written as exponential\(mean\)/],
  ["empirical(950, 1,200)", /ambiguous/],
  ["empirical(1,5:2, 2,5:3)", /ambiguous/],
  ["empirical(100 200 300)", /written as empirical/],
  ["empirical()", /written as empirical/],
  ["empirical(1:2:3)", /written as empirical/],
  ["empirical(1:0)", /no observations/],
  ["empirical(1:-2, 3)", /count is -2/],
  ["-normal(5, 2)", /must be a distribution/],
  ["2*normal(5, 2)", /must be a distribution/],
  ["normal(5, 2) + 3", /must be a distribution/],
  ["normal(5, 2) + normal(1, 1)", /written as normal/],
  ["normal(5, -2)", /^demand is "normal\(5, -2\)": normal sd is -2, but must be 0 or more/],
  [1000, /^demand is 1,000.*no spread/],
  ["1000", /no spread/],
  [null, /^demand is blank/],
  [true, /^demand is TRUE/],
])("%s is refused", (value, message) => {
  expect(() => distribution.read(value, "demand")).toThrow(message);
});

test("a plain delay is the mean of an exponential, and 0 or a blank is no delay", () => {
  for (const value of [0.05, "0,05", "USD 0.05"]) {
    expect(delay.read(value, "delay")).toMatchObject({ family: "exponential", mean: 0.05 });
  }
  for (const value of [0, null]) expect(delay.read(value, "delay")).toMatchObject({ mean: 0, sd: 0 });
});

test("a delay may be negative only in the tail of a normal", () => {
  expect(delay.read("normal(5, 2)", "delay").mean).toBe(5);
  for (const value of [-1, "(5)", "normal(-1, 2)", "uniform(-1, 5)", "constant(-1)", "empirical(-1, 5)"]) {
    expect(() => delay.read(value, "delay")).toThrow(/^delay is .*0 or more/);
  }
});

test("a yield stays within 0 to 1", () => {
  for (const text of ["uniform(0, 1)", "constant(1)", "beta(0.8, 0.1)", "normal(0.8, 0.05)", "gamma(0.5, 0.1)"]) {
    expect(yieldShare.read(text, "yield").mean).toBeGreaterThan(0);
  }
  for (const text of ["uniform(0.5, 1.0001)", "normal(0.8, 0.1)", "normal(0.1, 0.1)", "empirical(80, 90)"]) {
    expect(() => yieldShare.read(text, "yield")).toThrow(/^yield is .*within 0 to 1/);
  }
});

const number = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0),
  fc.integer({ min: -999_999, max: 999_999 }).map((n) => n / 1000),
  fc.nat(2000),
);

fuzz(
  "printed text is read back as the same law",
  fc.property(fc.constantFrom(...FAMILY_NAMES), fc.array(number, { minLength: 3 }), (family, numbers) => {
    const law =
      family === "empirical"
        ? { family, parameters: numbers, counts: numbers.map((_, i) => 1 + (i % 3) * 500) }
        : { family, parameters: numbers.slice(0, PARAMETERS[family].length) };
    expect(parseLaw(printLaw(law), "demand")).toEqual(law);
  }),
);

const scrap = fc.oneof(fc.constantFrom(...",,;:.-e%() 0015"), number.map(String), fc.string({ maxLength: 2 }));

fuzz(
  "any text gives a usable distribution, or a message that names the argument",
  fc.property(fc.constantFrom(...FAMILY_NAMES, "", "x"), fc.array(scrap, { maxLength: 7 }), (family, scraps) => {
    let law;
    try {
      law = distribution.read(`${family}(${scraps.join("")})`, "demand");
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^demand/);
      return;
    }
    const median = law.quantile(0.5);
    expect([law.mean, law.sd, median, law.cdf(median), law.secondLoss(law.mean)].every(Number.isFinite)).toBe(true);
  }),
  3000,
);
