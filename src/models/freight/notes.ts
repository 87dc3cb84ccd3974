import { showNumber } from "../../shared/input-error";
import type { Schedule, Shipment } from "./schedule";
import { freightCharge, shipmentMode, type Tariff } from "../../shared/tariff";

/** Warnings about a schedule, for a planner. */
export function notesOnSchedule(schedule: Schedule): (string | false | undefined)[] {
  const { tariff, intervals, shipments, holdingCost, freightCost, gap = 0 } = schedule;
  const { truck } = tariff;
  const almostFull = truck ? freightCharge(tariff, truck.capacity * (1 - 1e-8)) : 0;
  return [
    gap > 0 &&
      `The search stopped before a proof: a schedule up to ${showNumber(Number((100 * gap).toPrecision(2)))}% cheaper may exist. Offer fewer intervals, or raise effort.`,
    intervals[0] === 0 &&
      "Larger loads save too little to pay for their stock, so ship as often as you can: the cost is the limit as the interval nears 0. Give intervals, or a fixed or minimum charge.",
    truck &&
      almostFull < truck.cost * (1 - 1e-6) &&
      `A truck costs ${showNumber(truck.cost)}, more than the same load at the rates (${showNumber(almostFull)}). Full trucks are still charged as trucks.`,
    shipments.some((shipment) => isJustUnderJump(shipment, tariff)) &&
      "A load stops just under a volume at which the charge jumps up, so do not round it upwards.",
    shipments.some(({ volume }) => truck && volume < truck.capacity * 1e-9) &&
      "Loads under a billionth of a truck are not charged: check that Volume and the tariff use the same unit.",
    freightCost > 0 &&
      holdingCost > 20 * freightCost &&
      "Holding costs over 20 times as much as freight: check that Holding, Demand and the intervals use the same period.",
  ];
}

function isJustUnderJump({ volume }: Shipment, tariff: Tariff): boolean {
  // Whole trucks are a plain instruction, though a little more would cost more there too.
  if (shipmentMode(tariff, volume) === "full truck") return false;
  const capacity = tariff.truck?.capacity ?? Infinity;
  const rest = volume % capacity;
  return freightCharge(tariff, Math.min(rest * (1 + 1e-6), capacity)) > freightCharge(tariff, rest) * (1 + 1e-4);
}
