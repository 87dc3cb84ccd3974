import { curveOf } from "../../../src/models/assemble-to-order/curve";
import { delayMoments } from "../../../src/models/assemble-to-order/delay";
import { Objective } from "../../../src/models/assemble-to-order/objective";
import { Sweep } from "../../../src/models/assemble-to-order/sweep";
import { expectClose } from "../../support/cells";
import { CONTINUOUS, DISCRETE, law, randomAssembly } from "./support";

describe("the delay's moments", () => {
  test("of the latest of n equal exponentials are sums of 1/k and 1/k²", () => {
    const n = 300;
    const harmonic = (power) => Array.from({ length: n }, (_, k) => (k + 1) ** -power).reduce((a, b) => a + b);
    const { mean, meanSquare } = delayMoments(Array(n).fill(law("exponential(1)")), Array(n).fill(0));
    expectClose(mean, harmonic(1));
    expectClose(meanSquare, harmonic(2) + harmonic(1) ** 2);
  });

  test("of the latest of n equal uniforms are those of a beta", () => {
    const { mean, meanSquare } = delayMoments(Array(500).fill(law("uniform(3,4)")), Array(500).fill(3));
    expectClose(mean, 500 / 501);
    expectClose(meanSquare, 500 / 502);
  });

  test.each(["lognormal(1,20)", "gamma(1,10)", "normal(1000,0.001)", "beta(0.5,0.49)", "triangular(0,0.6,5)"])(
    "of one part, %s, are its loss functions",
    (text) => {
      const { mean, meanSquare } = delayMoments([law(text)], [0.5]);
      expectClose(mean, law(text).loss(0.5), 1e-8);
      expectClose(meanSquare, 2 * law(text).secondLoss(0.5), 1e-8);
    },
  );

  test("of two histories and an exponential are a sum over every pair of records", () => {
    const floors = [2, 5, 5, 9].flatMap((a) => [1, 4.5, 12].map((b) => Math.max(a - 3, b - 2.5, 0)));
    const average = (f) => floors.reduce((sum, floor) => sum + f(floor), 0) / floors.length;
    const beyond = (floor) => 4 * Math.exp(-(floor + 1) / 4);
    const laws = ["empirical(2,5:2,9)", "empirical(1,4.5,12)", "exponential(4)"].map(law);
    const { mean, meanSquare } = delayMoments(laws, [3, 2.5, 1]);
    expectClose(
      mean,
      average((floor) => floor + beyond(floor)),
    );
    expectClose(
      meanSquare,
      average((floor) => floor ** 2 + 2 * (floor + 4) * beyond(floor)),
    );
  });
});

describe.each([1, 2, 3, 4, 5, 6])("the search's view of system %i", (seed) => {
  const assembly = randomAssembly(seed, 6, [...CONTINUOUS, ...DISCRETE]);
  const laws = assembly.components.map((component) => component.leadTime);
  const ahead = Float64Array.from(laws, ({ mean }) => 0.9 * mean);
  const curvesAt = (blur) => laws.map((leadTime) => curveOf(leadTime, 10)(blur));

  test("has the same moments as quadrature gives", () => {
    const [swept, exact] = [new Sweep(curvesAt(1e-6), ahead), delayMoments(laws, [...ahead])];
    expectClose(swept.mean, exact.mean, 1e-5);
    expectClose(swept.meanSquare, exact.meanSquare, 1e-5);
  });

  test.each(["published", "exact"])("has the %s slope and curvature that differences give", (method) => {
    const [objective, curves, step] = [new Objective(assembly, method), curvesAt(2), 1e-5];
    const direction = ahead.map((_, i) => Math.cos(3 * i));
    const at = (distance) =>
      objective.at(
        curves,
        ahead.map((time, i) => time + distance * direction[i]),
      );
    const [before, here, after] = [at(-step), at(0), at(step)];
    const slope = here.gradient.reduce((sum, each, i) => sum + each * direction[i], 0);
    expect(slope).toBeCloseTo((after.value - before.value) / (2 * step), 5);
    const differences = [...after.gradient].map((each, i) => (each - before.gradient[i]) / (2 * step));
    expect([...here.curvature().times(direction)]).toEqual(differences.map((each) => expect.closeTo(each, 5)));
  });
});

test("leaving out the knots where some part is surely missing changes nothing", () => {
  const laws = randomAssembly(1, 200, ["history", "gamma"]).components.map((component) => component.leadTime);
  const [curves, ahead] = [laws.map((leadTime) => curveOf(leadTime, 3)(0.5)), new Float64Array(200)];
  const whole = new Sweep(curves, ahead);
  const cut = new Sweep(curves, ahead, 0.9 * whole.floor);
  expect(cut.size).toBeLessThan(whole.size);
  expectClose(cut.meanSquare, whole.meanSquare);
  expect(new Sweep(curves, ahead, 1.5 * whole.floor).floor).toBe(0);
});
