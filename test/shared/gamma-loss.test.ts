import { gamma } from "../../src/shared/distributions";
import { GammaDemand } from "../../src/shared/gamma-loss";
import { integrate } from "../../src/shared/numerics/quadrature";
import { expectClose } from "../support/cells";

describe.each([0.01, 0.3, 1, 4, 300])("a gamma demand with a spread of %f times its mean", (ratio) => {
  const [mean, sd] = [50, 50 * ratio];
  const [demand, law] = [new GammaDemand(mean, sd * sd), gamma(mean, sd)];
  const integral = (f, low, high) => integrate(f, low, high, { breaks: [0, mean - 9 * sd, mean], tolerance: 1e-11 });

  test.each([
    [-0.5, 2],
    [1, 0.5],
    [0.2, 1e-7],
    [-3, 2.5],
  ])("has the losses that quadrature gives, %f sd from the mean over a cycle of %f sd", (z, length) => {
    const unit = Math.min(sd, mean);
    const [point, qty] = [mean + z * unit, length * unit];
    const average = (f) => integral(f, point, point + qty) / (point + qty - point);
    const cycle = demand.overCycle(z * unit, qty);
    const expected = {
      shortShare: average((x) => law.sf(x)),
      stockedShare: average((x) => law.cdf(x)),
      backorders: average((x) => law.loss(x)),
      stock: integral((x) => law.cdf(x) * Math.min(1, (point + qty - x) / qty), Math.min(0, point), point + qty),
    };
    for (const [name, value] of Object.entries(expected)) expectClose(cycle[name], value, 1e-6);
  });

  test.each([0.02, 0.5, 0.999999])("finds the safety stock that is in stock %f of the time", (share) => {
    const point = mean + demand.safetyFor(share, 20).safety;
    expectClose(integral((x) => law.sf(x), point, point + 20) / 20, 1 - share, 1e-6);
  });
});

test("a certain demand gives the sawtooth's shares and means", () => {
  expect(new GammaDemand(30, 0).overCycle(-10, 40)).toMatchObject({
    shortShare: 0.25,
    stockedShare: 0.75,
    backorders: 1.25,
    stock: 11.25,
  });
});
