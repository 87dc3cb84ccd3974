import { locateSolverAt, minimize, Program } from "../../src/numerics/milp";
import { seededRandom } from "../support/random";

/** Pick items for the most value, within several weight limits. */
function knapsack(items, limits, seed) {
  const random = seededRandom(seed);
  const weights = Array.from({ length: limits }, () => Array.from({ length: items }, () => 1 + random()));
  const worth = weights[0].map((_, item) => weights.reduce((sum, row) => sum + row[item], random() / 10));
  const program = new Program();
  const picks = worth.map((value) => program.binary(-value));
  for (const row of weights) {
    program.constrain(
      picks.map((pick) => [pick, row[pick]]),
      { max: 0.7 * items },
    );
  }
  return { program, weights, worth };
}

test("finds the optimum that trying every choice finds", async () => {
  const { program, weights, worth } = knapsack(10, 2, 1);
  let best = 0;
  for (let choice = 0; choice < 1024; choice++) {
    const total = (row) => row.reduce((sum, value, item) => sum + value * ((choice >> item) & 1), 0);
    if (weights.every((row) => total(row) <= 7)) best = Math.max(best, total(worth));
  }
  const { status, objective, bound, values } = await minimize(program, { maxNodes: 1e4 });
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(-best, 9);
  expect(bound).toBeCloseTo(-best, 6);
  expect(worth.reduce((sum, value, item) => sum + value * values[item], 0)).toBeCloseTo(best, 9);
});

test("keeps every digit, adds repeated terms and counts the fixed cost", async () => {
  const program = new Program();
  const x = program.variable({ cost: 1 });
  program.fixedCost = 1;
  program.constrain(
    [1, 2].map((coefficient) => [x, coefficient]),
    { min: Math.PI },
  );
  const { values, objective, bound } = await minimize(program, { maxNodes: 1 });
  expect(values[x]).toBeCloseTo(Math.PI / 3, 14);
  expect([objective, bound]).toEqual([1 + values[x], 1 + values[x]]);
});

test("stops at the node limit with a bound, the same on every run", async () => {
  const { program } = knapsack(40, 4, 2);
  const options = { maxNodes: 3, start: Array(40).fill(0) };
  const solution = await minimize(program, options);
  expect(solution.status).toBe("stopped");
  expect(solution.bound).toBeLessThan(solution.objective);
  expect(solution.bound).toBeGreaterThan(-Infinity);
  expect(await minimize(program, options)).toEqual(solution);
});

test("says when a program has no solution, and solves one with no variables", async () => {
  const program = new Program();
  expect(await minimize(program, { maxNodes: 1 })).toMatchObject({ status: "optimal", objective: 0 });
  program.constrain([[program.binary(), 2]], { min: 1, max: 1 });
  expect(await minimize(program, { maxNodes: 1 })).toMatchObject({ status: "infeasible", values: undefined });
});

test("a solver failure is a clear error, and calls beside and after it work", async () => {
  const unbounded = new Program();
  unbounded.variable({ cost: -1 });
  const [failed, beside] = [unbounded, knapsack(5, 1, 3).program].map((each) => minimize(each, { maxNodes: 100 }));
  await expect(failed).rejects.toThrow(/^The optimiser failed .*unbounded/);
  expect((await beside).status).toBe("optimal");
});

test("a failed load is a clear error, and the next call loads again", async () => {
  const { program } = knapsack(5, 1, 3);
  locateSolverAt("no-such-file.wasm");
  await expect(minimize(program, { maxNodes: 100 })).rejects.toThrow(/^The optimiser could not be loaded/);
  locateSolverAt(undefined);
  expect((await minimize(program, { maxNodes: 100 })).status).toBe("optimal");
});
