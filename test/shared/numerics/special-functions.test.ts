import { StandardGamma } from "../../../src/shared/numerics/incomplete-gamma";
import { normalBand, normalLoss, normalQuantile, normalSf } from "../../../src/shared/numerics/normal";
import { expectClose } from "../../support/cells";

// Expected values are from mpmath, at 40 digits.

test.each([
  [1e-9, 1e-30, 0.999999931499665, 6.85003347795943e-8],
  [1e-9, 0.5, 0.999999999440226, 5.59773595069541e-10],
  [1e-9, 20, 1.0, 9.83552532624132e-20],
  [0.05, 1e-9, 0.364470297427577, 0.635529702572423],
  [0.05, 1.9, 0.996973601339491, 0.00302639866050897],
  [0.05, 2.1, 0.997696107211718, 0.00230389278828186],
  [0.5, 0.01, 0.112462916018285, 0.887537083981715],
  [0.5, 2.4, 0.971540263083689, 0.0284597369163106],
  [0.5, 40, 1.0, 3.7440973842029e-19],
  [7.3, 0.2, 7.13857962609524e-10, 0.999999999286142],
  [7.3, 9, 0.760410834177483, 0.239589165822517],
  [7.3, 60, 1.0, 1.2236574660093e-18],
  [99, 60, 2.50317546777561e-6, 0.999997496824532],
  [99, 100, 0.553159795088296, 0.446840204911704],
  [99, 160, 0.99999991213006, 8.78699398355553e-8],
  [100, 69, 0.000269712471727481, 0.999730287528273],
  [100, 71, 0.000673340601224416, 0.999326659398776],
  [100, 100, 0.513298798279149, 0.486701201720851],
  [100, 129, 0.996447056071349, 0.00355294392865054],
  [100, 131, 0.997881938710788, 0.00211806128921201],
  [5000, 4500, 1.26977317052044e-13, 0.999999999999873],
  [5000, 5000, 0.501880634033817, 0.498119365966183],
  [5000, 5600, 1.0, 1.51056603007613e-16],
  [1000000.0, 995000, 2.74958035927007e-7, 0.999999725041964],
  [1000000.0, 1000300, 0.618027103388008, 0.381972896611992],
])("both tails of a gamma of shape %d are right at %d", (shape, x, below, above) => {
  expectClose(new StandardGamma(shape).cdf(x), below, 1e-11);
  expectClose(new StandardGamma(shape).sf(x), above, 1e-11);
});

test.each([1e-9, 1e-3, 0.09, 0.11, 1, 2.5, 99, 101, 5000, 1e9])(
  "a gamma's quantile inverts its tails at shape %d",
  (shape) => {
    const gamma = new StandardGamma(shape);
    for (const p of [1e-200, 1e-9, 0.01, 0.5, 0.51, 0.99, 1 - 1e-6, 1 - 1e-15]) {
      const x = gamma.quantile(p);
      if (x === 0) expect(gamma.cdf(Number.MIN_VALUE)).toBeGreaterThanOrEqual(p);
      else if (p > 0.5) expectClose(gamma.sf(x), 1 - p, 1e-8);
      else expectClose(gamma.cdf(x), p, 1e-8);
    }
  },
);

test("the normal is right far into its tail", () => {
  expectClose(normalSf(20), 2.75362411860623e-89, 1e-12);
  expectClose(normalLoss(8), 7.5502624119465e-17, 1e-11);
  expectClose(normalQuantile(1e-12), -7.03448382530113, 1e-13);
  expectClose(normalBand(2, 1e-9), 5.39909664591971e-11, 1e-13);
});
