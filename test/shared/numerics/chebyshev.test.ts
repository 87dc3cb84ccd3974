import { piecewiseChebyshev } from "../../../src/shared/numerics/chebyshev";

test("a smooth function is matched closely, at the joins too", () => {
  const curve = piecewiseChebyshev(Math.sin);
  for (let x = -3; x <= 3; x += 1 / 16) expect(curve(x)).toBeCloseTo(Math.sin(x), 9);
});

test("only the pieces that are used are built, once each", () => {
  const f = jest.fn(Math.exp);
  const curve = piecewiseChebyshev(f);
  for (const x of [2.1, 2.5, 2.9]) curve(x);
  expect(f).toHaveBeenCalledTimes(9);
});
