import { showNumber } from "../../shared/input-error";
import { furtherIntervals } from "./further-interval";
import type { Link, Schedule, Shipment } from "./schedule";
import { freightCharge, partLoadCharge, shipmentMode, TRUCK_ROUNDOFF, type Tariff } from "../../shared/tariff";
import { NEGLIGIBLE } from "../../shared/tolerances";

/** A charge jumps where this much more volume costs that much more, both as fractions. */
const JUMP = { volume: 1e-6, charge: 1e-4 };

/** A truck is dearer than the rates where this much less than its load costs that much less, both as fractions. */
const DEARER_TRUCK = { volume: 1e-8, charge: 1e-6 };

/** Warnings about a schedule, for a planner. */
export function notesOnSchedule(schedule: Schedule): (string | false | undefined)[] {
  const { tariff, intervals, shipments, holdingCost, freightCost, gap = 0 } = schedule;
  const { truck } = tariff;
  const almostFull = truck ? freightCharge(tariff, truck.capacity * (1 - DEARER_TRUCK.volume)) : 0;
  return [
    noteOnFreeBand(tariff),
    gap > 0 &&
      `The search stopped before a proof: a schedule up to ${showNumber(Number((100 * gap).toPrecision(2)))}% cheaper may exist. Offer fewer intervals, or raise effort.`,
    intervals[0] === 0 &&
      "Larger loads save too little to pay for their stock, so ship as often as you can: the cost is the limit as the interval nears 0. Give intervals, or a fixed or minimum charge.",
    truck &&
      almostFull < truck.cost * (1 - DEARER_TRUCK.charge) &&
      `A truck costs ${showNumber(truck.cost)}, more than the same load at the rates (${showNumber(almostFull)}). Full trucks are still charged as trucks.`,
    shipments.some((shipment) => isJustUnderJump(shipment, tariff)) &&
      "A load stops just under a volume at which the charge jumps up, so do not round it upwards.",
    shipments.some(({ volume }) => truck && volume < truck.capacity * TRUCK_ROUNDOFF) &&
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
  return (
    freightCharge(tariff, Math.min(rest * (1 + JUMP.volume), capacity)) >
    freightCharge(tariff, rest) * (1 + JUMP.charge)
  );
}

/** Desktop Excel delivers a blank rate as 0. One that starts where the rates reach a truck's cost is plainly meant. */
function noteOnFreeBand(tariff: Tariff): string | undefined {
  const { breaks, truck } = tariff;
  const free = breaks.find(
    ({ from, rate, minimum }) =>
      rate === 0 && !minimum && !(truck && from > 0 && partLoadCharge(tariff, from) >= truck.cost * (1 - NEGLIGIBLE)),
  );
  return (
    free &&
    `The tariff has a rate of 0 from ${showNumber(free.from)}, so that volume travels free: check that no rate was left blank.`
  );
}

/** Says what an interval beyond the allowed ones would save, where the best schedule uses the shortest or the longest. */
export function notesOnIntervals(link: Link, allowed: readonly number[], best: Schedule): string[] {
  if (best.shipments.length === 0) return [];
  const show = (value: number): string => showNumber(Number(value.toPrecision(3)));
  return furtherIntervals(link, allowed, best).map(({ side, interval, saving, isExact }) => {
    const together = interval > 0 ? `Shipping everything every ${show(interval)} periods` : "Shipping more often";
    const change = interval >= 1 ? `Allowing an interval of ${showNumber(interval)}` : together;
    const bound = interval === 0 ? "up to " : isExact ? "" : "at least ";
    const amount = `${bound}${show(saving)} per period (${show((100 * saving) / best.totalCost)}%)`;
    return `The plan uses the ${side} interval allowed. ${change} would save ${amount}.`;
  });
}
