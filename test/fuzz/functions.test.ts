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

async function expectValuesOrClearError(id, args) {
  const grid = await (async () => functions[id](...args))().catch((error) => [[{ message: error.message }]]);
  expect(grid[0].length).toBeGreaterThan(0);
  expect(grid.filter((row) => row.length !== grid[0].length)).toEqual([]);
  expect(grid.flat().filter((cell) => !isFit(cell))).toEqual([]);
}

describe.each(FAMILIES.flatMap(({ specs }) => specs))("$id ends in finite values or a clear error", (spec) => {
  const check = (args) => expectValuesOrClearError(spec.id, args);
  fuzz("on arbitrary grids", fc.asyncProperty(arbitraryCalls(spec), check), 60);
  fuzz("on numbers from 1e-9 to 1e12", fc.asyncProperty(wellFormedCalls(spec), check), 60);
});
