import fc from "fast-check";
import * as functions from "../../functions";
import { SOLVER_FAILURE } from "../../functions/cells/plan";
import { FAMILIES } from "../../functions/families";
import { fuzz } from "../support/fuzz";
import { arbitraryCalls, wellFormedCalls } from "./calls";

const isClear = (message) =>
  typeof message === "string" &&
  !new RegExp(`^$|^${SOLVER_FAILURE}|NaN|undefined|Infinity|\\[object`).test(message.replace(/".*"/s, "…"));
const isFit = (cell) =>
  Number.isFinite(cell) || cell === "" || isClear(typeof cell === "string" ? cell : cell?.message);

/** Returns whether the call was computed. */
async function expectValuesOrClearError(id, args) {
  const grid = await (async () => functions[id](...args))().catch((error) => [[{ message: error.message }]]);
  expect(grid[0].length).toBeGreaterThan(0);
  expect(grid.filter((row) => row.length !== grid[0].length)).toEqual([]);
  expect(grid.flat().filter((cell) => !isFit(cell))).toEqual([]);
  return grid.some((row) => row.every((cell) => typeof cell !== "object"));
}

describe.each(FAMILIES.flatMap(({ specs }) => specs))("$id ends in finite values or a clear error", (spec) => {
  const check = (args) => expectValuesOrClearError(spec.id, args);
  fuzz(
    "on arbitrary grids",
    fc.asyncProperty(arbitraryCalls(spec), async (args) => void (await check(args))),
    60,
  );

  const computed = [];
  const property = fc.asyncProperty(wellFormedCalls(spec), async (args) => void computed.push(await check(args)));
  fuzz("on numbers from 1e-9 to 1e12", property, 80, () => {
    // A fuzzer whose calls are nearly all refused tests the readers, and not the solver.
    expect(computed.filter(Boolean).length / computed.length).toBeGreaterThan(1 / 3);
  });
});
