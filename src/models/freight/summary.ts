import type { Schedule } from "./schedule";
import { shipmentMode, type ShipmentMode } from "../../shared/tariff";

/** The interval, if everything ships on the same one. */
export function commonInterval({ intervals }: Schedule): number | undefined {
  return intervals.length === 1 ? intervals[0] : undefined;
}

/** Undefined where shipping is continuous. */
export function shipmentsPerPeriod({ shipments, intervals }: Schedule): number | undefined {
  return intervals[0] > 0 ? shipments.reduce((sum, { frequency }) => sum + frequency, 0) : undefined;
}

/** The volume of the average shipment. */
export function averageLoad(schedule: Schedule): number {
  const flow = schedule.shipments.reduce((sum, { frequency, volume }) => sum + frequency * volume, 0);
  return flow && flow / (shipmentsPerPeriod(schedule) ?? Infinity);
}

export function largestLoad({ shipments }: Schedule): number {
  return shipments.reduce((largest, { volume }) => Math.max(largest, volume), 0);
}

/** How the shipments travel, if they all travel alike. */
export function modeOf({ shipments, tariff }: Schedule): ShipmentMode | undefined {
  const [mode = "part load", other] = new Set(shipments.map(({ volume }) => shipmentMode(tariff, volume)));
  return other ? undefined : mode;
}
