import { TIE } from "../tolerances";
import { InputError, mustBe, showNumber } from "../input-error";

export const TARIFF_KINDS = ["incremental", "all-units", "flat"] as const;
export type TariffKind = (typeof TARIFF_KINDS)[number];

export interface RateBreak {
  /** The volume at which this rate starts: P_r in the thesis. */
  readonly from: number;
  /** Money per unit of volume: α_r. In a flat tariff, the price of any load in the band. */
  readonly rate: number;
  /** The least charge for a load billed at this break. Only all-units cards have one for each break. */
  readonly minimum?: number;
}

export interface Truck {
  /** Volume: P. */
  readonly capacity: number;
  /** Money per journey: C. */
  readonly cost: number;
}

/** What a carrier charges for one shipment. Wang, section III.3.2 and Figure 7. */
export interface Tariff {
  readonly kind: TariffKind;
  /** In rising order of volume, the first from 0. */
  readonly breaks: readonly RateBreak[];
  /** Where a flat tariff's last band ends, if it does. A larger load is split into parcels of this size and a rest. */
  readonly largestParcel?: number;
  /** Money per part load: S. */
  readonly fixedCharge: number;
  readonly minimumCharge: number;
  readonly truck?: Truck;
}

export type ShipmentMode = "part load" | "part-filled truck" | "full truck";

export const MOST_BREAKS = 200;

/** A remainder under this fraction of a truck is round-off. */
export const TRUCK_ROUNDOFF = 1e-9;

/** A load that rounding leaves this fraction short of a break has reached it. */
const BREAK_ROUNDOFF = 1e-13;

/** A load within this fraction of the edge between two flat bands is on it, and pays the cheaper price. */
export const EDGE_TOLERANCE = 1e-9;

/** Each parcel that a truck could hold is a step of the charge, which the optimiser lists. */
const MOST_PARCELS_IN_TRUCK = 10_000;

/** A truck, or none if neither its capacity nor its cost is given. */
export function truckOf(capacity?: number, cost?: number): Truck | undefined {
  if (capacity && cost) return { capacity, cost };
  if (capacity) throw mustBe("truckCost", "blank or 0", "above 0 when truckCapacity is given");
  if (cost) throw mustBe("truckCapacity", "blank or 0", "above 0 when truckCost is given");
  return undefined;
}

/** Returns the tariff if loads can be priced by it. `argument` names its breaks in an error. */
export function checkTariff(tariff: Tariff, argument: string): Tariff {
  const { kind, breaks, truck, largestParcel } = tariff;
  if (breaks.length === 0) throw new InputError(`${argument} has no rate, but must have at least one.`);
  if (breaks.length > MOST_BREAKS) {
    throw new InputError(`${argument} has ${showNumber(breaks.length)} rate breaks, but the limit is ${MOST_BREAKS}.`);
  }
  if (breaks[0].from !== 0)
    throw mustBe(`${argument}: the first break`, breaks[0].from, "0, so that every load has a rate");
  breaks.forEach(({ from, minimum }, index) => {
    if (index > 0 && from <= breaks[index - 1].from) {
      throw mustBe(`${argument}: a break`, from, `above the one before it (${showNumber(breaks[index - 1].from)})`);
    }
    if (minimum !== undefined && kind !== "all-units") {
      throw new InputError(`${argument} has a minimum charge that differs by break, so its kind must be "all-units".`);
    }
  });
  if (truck && !(truck.capacity > 0)) throw mustBe(`${argument}: the truck's capacity`, truck.capacity, "above 0");
  if (largestParcel === undefined) return tariff;
  const [lastBand, end] = [`${argument}: the end of the last band`, largestParcel];
  const { from } = breaks[breaks.length - 1];
  if (end <= from) throw mustBe(lastBand, end, `above its start (${showNumber(from)})`);
  if (truck && truck.capacity > MOST_PARCELS_IN_TRUCK * end)
    throw mustBe(lastBand, end, `at least 1/${showNumber(MOST_PARCELS_IN_TRUCK)} of a truck, in the same unit`);
  return tariff;
}

/** The charge for `volume` at one break's all-units rate. */
export function chargeAtBreak(tariff: Tariff, { rate, minimum = 0 }: RateBreak, volume: number): number {
  return Math.max(tariff.fixedCharge + rate * volume, tariff.minimumCharge, minimum);
}

/** Each rate applies to the volume within its break: G_LID of section III.4.1. */
function incrementalCharge({ breaks, fixedCharge, minimumCharge }: Tariff, volume: number): number {
  let charge = fixedCharge;
  for (let index = 0; index < breaks.length && breaks[index].from < volume; index++) {
    const end = Math.min(breaks[index + 1]?.from ?? Infinity, volume);
    charge += breaks[index].rate * (end - breaks[index].from);
  }
  return Math.max(charge, minimumCharge);
}

/** One rate applies to the whole load, which is billed as the start of a higher break where that is cheaper. */
function allUnitsCharge(tariff: Tariff, volume: number): number {
  let charge = Infinity;
  for (let index = tariff.breaks.length - 1; ; index--) {
    const rateBreak = tariff.breaks[index];
    charge = Math.min(charge, chargeAtBreak(tariff, rateBreak, Math.max(volume, rateBreak.from)));
    if (index === 0 || volume >= rateBreak.from * (1 - BREAK_ROUNDOFF)) return charge;
  }
}

/** The price of the load's band. A load past the last band goes as full parcels and a rest. */
function flatCharge({ breaks, largestParcel, fixedCharge, minimumCharge }: Tariff, volume: number): number {
  const tolerance = EDGE_TOLERANCE * volume;
  const parcels = largestParcel ? Math.ceil((volume - tolerance) / largestParcel) - 1 : 0;
  const rest = volume - parcels * (largestParcel ?? 0);
  let price = Infinity;
  for (let index = 0; index < breaks.length && breaks[index].from <= rest + tolerance; index++)
    if (rest <= (breaks[index + 1]?.from ?? Infinity) + tolerance) price = Math.min(price, breaks[index].rate);
  return Math.max(fixedCharge + parcels * breaks[breaks.length - 1].rate + price, minimumCharge);
}

const PART_LOAD_CHARGES = { incremental: incrementalCharge, "all-units": allUnitsCharge, flat: flatCharge };

/** The charge for a volume above 0 that travels without a truck of its own. */
export function partLoadCharge(tariff: Tariff, volume: number): number {
  return PART_LOAD_CHARGES[tariff.kind](tariff, volume);
}

function fillTrucks({ capacity }: Truck, volume: number): { trucks: number; rest: number } {
  const trucks = Math.floor(volume / capacity + TRUCK_ROUNDOFF);
  const rest = volume - trucks * capacity;
  return { trucks, rest: rest < TRUCK_ROUNDOFF * capacity ? 0 : rest };
}

/**
 * The charge G for one shipment: whole trucks, then the cheaper of one more truck and a part load.
 * Equation (3.53), with any part-load charge. It falls as the volume grows only where flat prices do.
 */
export function freightCharge(tariff: Tariff, volume: number): number {
  const { truck } = tariff;
  if (!truck) return volume > 0 ? partLoadCharge(tariff, volume) : 0;
  const { trucks, rest } = fillTrucks(truck, volume);
  return trucks * truck.cost + (rest > 0 ? Math.min(truck.cost, partLoadCharge(tariff, rest)) : 0);
}

/** How a shipment travels or, if it overflows whole trucks, how the rest of it does. Table 2. */
export function shipmentMode(tariff: Tariff, volume: number): ShipmentMode {
  const { truck } = tariff;
  if (!truck) return "part load";
  const { trucks, rest } = fillTrucks(truck, volume);
  if (rest === 0) return trucks > 0 ? "full truck" : "part load";
  return partLoadCharge(tariff, rest) < truck.cost * (1 - TIE) ? "part load" : "part-filled truck";
}
