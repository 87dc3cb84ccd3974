// The JSON files here are calls with their right answers, computed independently with SciPy. A case has `expect` and
// each column's tolerance `within`, or `between` for a one-cell result, or a pattern that its `error` must match.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../support/cells";

function matcher(wanted, within) {
  if (wanted === "#error") return { message: expect.any(String) };
  if (typeof wanted !== "number") return wanted;
  return {
    asymmetricMatch: (cell) => typeof cell === "number" && Math.abs(cell - wanted) <= within,
    toAsymmetricMatcher: () => `${wanted} ± ${within}`,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
  };
}

describe.each(readdirSync(__dirname).filter((file) => file.endsWith(".json")))("%s", (file) => {
  test.each(JSON.parse(readFileSync(join(__dirname, file), "utf8")))("$call: $name", async (reference: any) => {
    if (reference.error) {
      const [[cell]] = await evaluate(reference).catch((error) => [[error]]);
      expect(cell.message).toMatch(new RegExp(reference.error, "is"));
    } else if (reference.between) {
      const [[cell]] = await evaluate(reference);
      expect(cell).toBeGreaterThanOrEqual(reference.between[0]);
      expect(cell).toBeLessThanOrEqual(reference.between[1]);
    } else {
      const wanted = reference.expect.map((row) => row.map((cell, at) => matcher(cell, reference.within[at])));
      expect(await evaluate(reference)).toEqual(wanted);
    }
  });
});
