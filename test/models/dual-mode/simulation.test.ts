import { optimalOutcome } from "../../../src/models/dual-mode";
import { expectWithinInterval, sampler, seededRandom } from "../../support/random";
import { CASE_1, chainOf, DEMANDS, YIELDS } from "./support";

/** Plays one season: parts are made, delivered, assembled and sold, and each firm keeps its own cash book. */
function season({ keyQty, matchingQty }, mode, drawDemand, drawYield) {
  const cash = { keySupplier: 0, matchingSupplier: 0, assembler: 0, outside: 0 };
  const pay = (from, to, amount) => {
    cash[from] -= amount;
    cash[to] += amount;
  };
  pay("keySupplier", "outside", CASE_1.keyCost * keyQty);
  pay("matchingSupplier", "outside", CASE_1.matchingCost * matchingQty);

  const stock = { key: keyQty, matching: matchingQty * Math.min(Math.max(drawYield(), 0), 1) };
  pay("assembler", "keySupplier", CASE_1.keyPrice * stock.key);
  if (mode === "ordering") pay("assembler", "matchingSupplier", CASE_1.matchingPrice * stock.matching);

  let wanted = Math.max(drawDemand(), 0);
  const sold = Math.min(wanted, stock.key, stock.matching);
  stock.matching -= sold;
  wanted -= sold;
  pay("outside", "assembler", CASE_1.price * sold);
  pay("assembler", "outside", CASE_1.shortagePenalty * wanted);
  if (mode === "vmi") {
    pay("assembler", "matchingSupplier", CASE_1.matchingPrice * sold);
    pay("matchingSupplier", "assembler", CASE_1.supplierPenalty * Math.max(wanted - stock.matching, 0));
  }
  return { ...cash, sold };
}

const PAIRS = DEMANDS.flatMap((demand, i) => [
  ["vmi", demand, YIELDS[i % YIELDS.length]],
  ["ordering", demand, YIELDS[(i + 3) % YIELDS.length]],
]);

test.each(PAIRS)("many seasons under %s with %s and %s earn what the formulas say", (mode, demand, yieldRate) => {
  const chain = chainOf(demand, yieldRate);
  const outcome = optimalOutcome(chain, mode);
  const random = seededRandom(7);
  const draws = [sampler(demand, random), sampler(yieldRate, random)] as const;
  const seasons = Array.from({ length: 20_000 }, () => season(outcome, mode, ...draws));
  for (const [account, expected] of Object.entries({ ...outcome.profits, sold: outcome.sales })) {
    const atStake = chain.demand.mean * (account === "sold" ? 1 : CASE_1.price);
    expectWithinInterval(
      expected,
      seasons.map((result) => result[account]),
      0.025 * atStake,
    );
  }
});
