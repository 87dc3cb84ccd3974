import * as functions from "../../../../functions";
import { specOf } from "../../../../functions/catalog";
import { searchingOnce } from "../../../../taskpane/engine/terms/search-once";

const { stages, links } = specOf("SAFETY_STOCK_PLACEMENT").example.args;
const direct = async (id, args) => functions[id](...args);

test("totals and lines come from one and the same call, and are what the function gives", async () => {
  const solve = jest.fn(direct);
  for (const fields of ["total_cost,notes", "safety_stock,stage,gap", "today_cost"]) {
    const args = [stages, links, [[0.95]], [[fields]]];
    expect(await searchingOnce(solve)("SAFETY_STOCK_PLACEMENT", args)).toEqual(
      await direct("SAFETY_STOCK_PLACEMENT", args),
    );
  }
  expect(new Set(solve.mock.calls.map((call) => JSON.stringify(call))).size).toBe(1);
});

test.each([
  ["a report", [[0.95]], [[""]]],
  ["a what-if column", [[0.9], [0.95]], [["total_cost"]]],
  ["fields in cells of their own", [[0.95]], [["stage", "gap"]]],
])("%s is passed on as it is", async (_, serviceLevel, fields) => {
  const solve = jest.fn(direct);
  await searchingOnce(solve)("SAFETY_STOCK_PLACEMENT", [stages, links, serviceLevel, fields]);
  expect(solve.mock.calls).toEqual([["SAFETY_STOCK_PLACEMENT", [stages, links, serviceLevel, fields]]]);
});
