import { minimize } from "../../../src/shared/numerics/minimize";
import { gaussLegendre, integrate, integrateByRule } from "../../../src/shared/numerics/quadrature";
import { findRoot, leastPassing, leastWholePassing, newtonRoot } from "../../../src/shared/numerics/roots";
import { expectClose } from "../../support/cells";

test("a smooth function's zero is found in a few steps", () => {
  const f = jest.fn((x) => x ** 3 - 2);
  expectClose(findRoot(f, 0, 5), Math.cbrt(2), 1e-12);
  expect(f.mock.calls.length).toBeLessThan(16);
});

test("a jump across zero counts as a zero, and without one the nearer end is returned", () => {
  expect(findRoot((x) => (x < 0.3 ? -Infinity : 1), 0, 1)).toBeCloseTo(0.3, 12);
  expect(findRoot((x) => x - 9, 0, 1)).toBe(1);
  expect(findRoot((x) => x + 9, 0, 1)).toBe(0);
});

test("Newton's method survives a start from which it would diverge, and stops at an end", () => {
  const arctangent = (x) => ({ x, value: Math.atan(x - 1), slope: 1 / (1 + (x - 1) ** 2) });
  expect(newtonRoot(arctangent, 30, -50, 50, 1e-12).x).toBeCloseTo(1, 11);
  expect(newtonRoot(arctangent, 30, 2, 50, 1e-12).x).toBe(2);
  expect(newtonRoot((x) => ({ x, value: x < 0.3 ? -1 : 1, slope: 0 }), 1, 0, 1, 1e-12).x).toBeCloseTo(0.3, 14);
});

test("the least passing value itself passes", () => {
  const found = leastPassing((x) => x >= Math.PI, 0, 10);
  expect(found).toBeGreaterThanOrEqual(Math.PI);
  expect(found).toBeCloseTo(Math.PI, 11);
  for (let n = 0; n <= 37; n++) expect(leastWholePassing((k) => k >= n, 0, 37)).toBe(n);
});

test("a minimum is found inside, at a kink and exactly at an end", () => {
  expect(minimize((x) => x + 2 / x, 0.1, 50).x).toBeCloseTo(Math.SQRT2, 6);
  expect(minimize((x) => Math.abs(x - 3), 0, 10).x).toBeCloseTo(3, 7);
  expect(minimize((x) => -x, 0, 10)).toEqual({ x: 10, value: -10 });
});

test.each([1, 2, 7, 40])("a Gauss rule of %d points is exact below twice that degree", (count) => {
  expectClose(
    integrateByRule((x) => x ** (2 * count - 1), 0, 1, gaussLegendre(count)),
    1 / (2 * count),
    1e-13,
  );
});

test("integration copes with an endless slope, and with a narrow feature that it is told of", () => {
  expectClose(integrate(Math.sqrt, 0, 9), 18);
  expectClose(
    integrate((x) => (x > 5 && x < 5.001 ? 1 : 0), 0, 9, { breaks: [5.001, 5, 20] }),
    0.001,
  );
});
