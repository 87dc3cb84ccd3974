import { bestLevel, excessOver } from "../../../src/models/ordering/gamma-tables";

/** The chance of demand above `stock`, and its expected excess, for a gamma of whole shape and scale 1 (an Erlang). */
function erlang(shape, stock) {
  let [above, excess] = [0, 0];
  for (let count = 0, chance = Math.exp(-stock); count < shape; chance *= stock / ++count) {
    above += chance;
    excess += (shape - count) * chance;
  }
  return { above, excess };
}

test.each([1, 2, 8, 40, 300])("the tables agree with the closed form for a shape of %d", (shape) => {
  const sd = Math.sqrt(shape);
  for (const z of [-0.9, -0.3, 0, 0.7, 1.5, 3]) {
    const stock = shape + z * sd;
    const { above, excess } = erlang(shape, stock);
    expect(Math.abs(excessOver(stock, shape, sd) - excess)).toBeLessThan(0.01 * sd);
    expect(Math.abs(bestLevel(shape, sd, 1, (1 - above) / above) - stock)).toBeLessThan(0.01 * sd);
  }
});
