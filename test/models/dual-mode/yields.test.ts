import { distribution } from "../../../functions/cells";
import { sumOverDemands } from "../../../src/models/dual-mode/yields";
import { expectClose } from "../../support/cells";

const law = (text) => distribution.read(text, "law");
const HISTORY = `empirical(${Array.from({ length: 300 }, (_, k) => 3 * k + (k % 3)).join(";")})`;

test.each([
  "beta(0.75, 0.12)",
  "beta(0.5, 0.45)",
  "beta(0.7, 0.0001)",
  "triangular(0.2, 0.7, 0.72)",
  "uniform(0.65, 0.71)",
  "normal(0.7, 0.02)",
])("a sum over many demands equals that of its terms, for a yield of %s", (text) => {
  const yieldRate = law(text);
  for (const demand of [law("poisson(700)"), law(HISTORY)]) {
    for (const lost of [0, 1] as const) {
      const { values, chances } = demand.atoms;
      const terms = values.map((value, i) => {
        const share = value / 1000;
        const term = yieldRate.loss(0) - yieldRate.loss(share) - lost * share * yieldRate.sf(share);
        return value > 100 && value <= 760 ? chances[i] * term : 0;
      });
      const expected = terms.reduce((sum, term) => sum + term);
      expectClose(sumOverDemands(demand, yieldRate, { low: 100, high: 760, matchingQty: 1000, lost }), expected, 1e-10);
    }
  }
});
