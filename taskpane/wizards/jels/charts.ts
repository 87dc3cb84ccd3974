import type { Chart } from "../../ui/charts/chart";
import { barChart, evenly, lineChart } from "../../ui/charts/common";
import type { Answer } from "../../engine/description";
import { UNITS } from "../../engine/measures";

const POINTS = 41;

/**
 * The buyer's cost and the joint cost at each lot size. Each point takes the best of a few reorder points and numbers
 * of shipments around the two plans, so both curves pass through their optimum.
 */
export async function costAgainstLotSize(answer: Answer): Promise<Chart> {
  const [plans] = await answer.ask("JELS_OPTIMAL", [
    "order_qty",
    "reorder_point",
    "production_qty",
    "solo_order_qty",
    "solo_reorder_point",
    "solo_buyer_cost",
  ]);
  const [joint, solo] = [Number(plans.order_qty), Number(plans.solo_order_qty)];
  const [least, most] = [Math.min(joint, solo || joint), Math.max(joint, solo)];
  const sizes = [...evenly(0.4 * least, 1.8 * most, POINTS), joint, solo || joint].sort((a, b) => a - b);
  const reorderPoints = evenly(Number(plans.reorder_point), Number(plans.solo_reorder_point), 3);
  const trials = sizes.flatMap((size) => {
    const perRun = Math.max(1, Number(plans.production_qty) / size);
    return [Math.floor(perRun), Math.ceil(perRun)].flatMap((shipments) =>
      reorderPoints.map((point) => ({ size, shipments, point })),
    );
  });
  const costs = await answer.ask("JELS_COST", ["total_cost", "buyer_cost"], {
    orderQty: trials.map(({ size }) => size),
    reorderPoint: trials.map(({ point }) => point),
    shipments: trials.map(({ shipments }) => shipments),
  });
  const lowest = (field: string) =>
    sizes.map((x) => ({
      x,
      y: Math.min(...costs.filter((_, at) => trials[at].size === x).map((row) => Number(row[field]))),
    }));
  const alone = { x: solo, y: Number(plans.solo_buyer_cost), label: "Alone", series: 1 };
  return lineChart({
    title: "Cost against lot size",
    caption: `Alone, the buyer would order ${answer.sayAs(solo, UNITS)}. With the vendor's cost counted too, ${answer.say("order_qty")} is best. The reorder point stays between those of the two plans.`,
    x: { label: "Units in each shipment" },
    y: { label: `Cost per ${answer.period}`, zero: true },
    series: [
      { name: "Both together", points: lowest("total_cost") },
      { name: "The buyer alone", points: lowest("buyer_cost") },
    ],
    marked: [{ x: joint, y: answer.number("total_cost"), label: "Together" }, ...(solo > 0 ? [alone] : [])],
  });
}

export function costsBySide({ number, sayAs, period }: Answer): Chart {
  const bar = (label: string, field: string, series: number) => ({
    label,
    series,
    value: number(field),
    text: sayAs(number(field), { format: "money" }),
  });
  return barChart({
    title: "What each side pays",
    caption: "With the side payment, both pay less than they would alone, by the same percentage.",
    value: { label: `Cost per ${period}` },
    bars: [
      bar("Buyer, alone", "solo_buyer_cost", 1),
      bar("Buyer, with the agreement", "buyer_allocation", 0),
      bar("Vendor, alone", "solo_vendor_cost", 1),
      bar("Vendor, with the agreement", "vendor_allocation", 0),
    ],
  });
}
