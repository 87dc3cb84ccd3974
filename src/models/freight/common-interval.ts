import { InputError } from "../../shared/input-error";
import type { Tariff } from "../../shared/tariff";
import { chargePieces, flatPieces, fullLoadOf, type Piece } from "../../shared/tariff/pieces";
import { NEGLIGIBLE } from "../../shared/tolerances";
import { priceIntervals, totalFlow, totalHolding, type Link, type Schedule } from "./schedule";

/** Pieces of the tariff whose costs are within this fraction tie, and the first is taken. */
const PIECE_TIE = 1e-13;

/**
 * The cheapest interval for all products together, which may be any length: Models I and III, for any tariff.
 *
 * On a straight piece of the tariff the cost per period is fixed/T + rate·flow + holding·T/2, which is least at the
 * economic interval (3.59) or at an end. No load need exceed one truck (Proposition III.4), because its cost per
 * volume lies between those of its full trucks and its rest. The interval is 0 where small loads carry no penalty.
 */
export function bestCommonInterval(link: Link): Schedule {
  const flow = totalFlow(link.products);
  const holding = totalHolding(link.products);

  let best = { interval: 0, cost: Infinity };
  for (const { from, to, fixed, rate } of piecesToTry(link.tariff, flow, holding)) {
    const economic = fixed > 0 ? Math.sqrt((2 * fixed) / holding) : 0;
    // With nothing to pay for holding, a piece that starts at 0 costs the same all along: prefer a real shipment.
    const isLevel = holding === 0 && fixed === 0 && to < Infinity;
    const interval = isLevel ? to / flow : Math.min(Math.max(economic, from / flow), to / flow);
    const cost = rate * flow + (fixed === 0 ? 0 : fixed / interval) + (holding === 0 ? 0 : (holding * interval) / 2);
    if (cost < best.cost * (1 - PIECE_TIE)) best = { interval, cost };
  }

  const full = fullLoadOf(link.tariff);
  const isEndless = holding === 0 && full && (full.cost / full.capacity) * flow < best.cost * (1 - NEGLIGIBLE);
  if (best.interval === Infinity || isEndless) {
    throw new InputError(
      "products: Holding is 0 for all that ships, so a longer interval is always cheaper. Give a holding cost, a truck or intervals.",
    );
  }
  if (best.interval > 0) return priceIntervals(link, [best.interval]);
  const lines = link.products.map((product) => ({ product, interval: 0, share: 1 }));
  const costs = { holdingCost: 0, freightCost: best.cost, totalCost: best.cost };
  return { tariff: link.tariff, lines, intervals: [0], shipments: [], ...costs };
}

/**
 * A fixed or minimum charge is paid once however many parcels a load makes, so several parcels may be best. Along the
 * ends of one band the cost is convex in their number. It is least beside the economic load for what is paid beyond the
 * full parcels' rate, beside that for the minimum charge, or where the minimum ceases to bind.
 */
function piecesToTry(tariff: Tariff, flow: number, holding: number): Piece[] {
  const { breaks, truck, fixedCharge, minimumCharge } = tariff;
  const parcel = fullLoadOf(tariff);
  if (truck || !parcel) return chargePieces(tariff);
  const economic = (charge: number): number => (flow * Math.sqrt((2 * charge) / holding)) / parcel.capacity;
  const counts = breaks.flatMap(({ rate: price }, index) => {
    const end = breaks[index + 1]?.from ?? parcel.capacity;
    const beyondRate = fixedCharge + price - (parcel.cost * end) / parcel.capacity;
    return [economic(beyondRate), economic(minimumCharge), (minimumCharge - fixedCharge - price) / parcel.cost];
  });
  const near = counts
    .filter((count) => count > 0 && count < 2 ** 52)
    .flatMap((count) => [-1, 0, 1].map((step) => Math.max(Math.floor(count) + step, 0)));
  return [...new Set([0, ...near])].sort((a, b) => a - b).flatMap((parcels) => flatPieces(tariff, parcels));
}
