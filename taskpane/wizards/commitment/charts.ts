import type { Chart } from "../../ui/charts/chart";
import { evenly, lineChart, pointsOf, type Point } from "../../ui/charts/common";
import type { Answer } from "../../engine/description";

/** Distances from mean demand, as multiples of the best commitment's. The cost bends ever more sharply towards it. */
const GAPS = [3, 2.3, 1.8, 1.5, 1.2, 1, 0.85, 0.7, 0.55, 0.45, 0.35, 0.27, 0.2, 0.15, 0.1];

/** The line as far as `ceiling`, which it crosses on its way to the point at `above`. */
function cutAt(points: readonly Point[], above: number, ceiling: number): Point[] {
  const [from, to] = points.slice(above - 1);
  return [
    ...points.slice(0, above),
    { x: from.x + ((to.x - from.x) * (ceiling - from.y)) / (to.y - from.y), y: ceiling },
  ];
}

/** There is no curve to draw if 0 is the only commitment possible. */
export async function costAgainstCommitment(answer: Answer): Promise<Chart | undefined> {
  const [best, least, baseline] = ["commitment", "total_cost", "baseline_cost"].map(answer.number);
  const [{ mean_demand: meanDemand }] = await answer.ask("MPC_COST", ["mean_demand"], { commitment: best });
  const mean = Number(meanDemand);
  // Demand in whole units has a whole plan, which a fractional commitment might seem to beat.
  const isWhole = Number.isInteger(best) && Number.isInteger(answer.number("order_up_to"));
  const tried = [...evenly(0, mean, 13), ...GAPS.map((gap) => mean - gap * (mean - best))]
    .map((commitment) => (isWhole ? Math.round(commitment) : commitment))
    .filter((commitment) => commitment >= 0 && commitment < mean);
  const commitments = [...new Set([best, ...tried])].sort((a, b) => a - b);
  if (commitments.length < 2) return undefined;

  const costs = await answer.ask("MPC_COST", ["total_cost"], { commitment: commitments });
  // The cost has no bound near mean demand, and would dwarf the saving.
  const ceiling = baseline + (best > 0 ? 0.4 * (baseline - least) : 0.5 * Math.abs(baseline));
  const points = pointsOf(commitments, costs, "total_cost");
  const above = points.findIndex(({ x, y }) => x > best && y > ceiling);
  const demand = answer.sayAs(mean, { format: "quantity" });
  return lineChart({
    title: "Cost against commitment",
    caption:
      best > 0
        ? `Cost is least at ${answer.say("commitment")}.${above < 0 ? "" : ` Nearer to mean demand (${demand}), stock piles up at the buyer.`}`
        : `Committing saves nothing, at any quantity up to mean demand (${demand}).`,
    x: { label: `Units committed per ${answer.period}` },
    y: { label: `Cost per ${answer.period}` },
    series: [{ name: "Total cost", points: above < 0 ? points : cutAt(points, above, ceiling) }],
    levels: [{ y: baseline, label: "No commitment" }],
    marked: [{ x: best, y: least, label: "Best", below: true }],
  });
}

export async function savingAgainstDiscount(answer: Answer): Promise<Chart | undefined> {
  const { number, input } = answer;
  const offered = number("discount");
  // Beyond this, a discount gives away more than the direct route saves.
  const breakEven = (input("indirectCost") - input("directCost")) / input("price");
  const most = Math.min(Math.max(1.5 * offered, breakEven > 0 ? breakEven : 0) || 0.01, 0.999);
  // The buyer responds most to the first cents. A discount of 0 cannot be tried: it asks for the vendor's best.
  const tried = evenly(0.03, 1, 12).map((step) => most * step ** 2);
  const discounts = [...tried, ...(offered > 0 ? [offered] : [])].sort((a, b) => a - b);
  const savings = await answer.ask("MPC_DISCOUNT", ["vendor_saving", "buyer_saving"], { discount: discounts });
  if (savings.every((row) => row.vendor_saving === 0 && row.buyer_saving === 0)) return undefined;
  return lineChart({
    title: "What each side saves",
    caption:
      "At each discount, the buyer commits to what suits it best. Below 0, a side is worse off than with no commitment.",
    x: { label: "Discount on committed units", percent: true, zero: true },
    y: { label: `Saving per ${answer.period}`, zero: true },
    series: [
      { name: "Vendor", points: pointsOf(discounts, savings, "vendor_saving") },
      { name: "Buyer", points: pointsOf(discounts, savings, "buyer_saving") },
    ],
    marked: [{ x: offered, y: number("vendor_saving"), label: input("discount") > 0 ? "Offer" : "Best" }],
  });
}
