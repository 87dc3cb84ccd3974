// What an order costs to buy and to hold, and which quantities may be ordered.
import { InputError, mustBe } from "../../shared/input-error";
import type { Tariff } from "../../shared/tariff";
import { chargePieces, type Piece } from "../../shared/tariff/pieces";
import { TIE } from "../../shared/tolerances";

/** The price of an order as straight pieces, in rising order of quantity. The last has no end. */
export type Prices = readonly Piece[];

export interface Purchase {
  /** Per unit per period, apart from `holdingRate`. */
  readonly holding: number;
  /** The share of a unit's price that it costs to hold for a period. */
  readonly holdingRate: number;
  readonly prices?: Prices;
  readonly packSize?: number;
  readonly minimumOrder: number;
}

export function onePrice(rate: number): Prices {
  return [{ from: 0, to: Infinity, fixed: 0, rate }];
}

const FREE = onePrice(0);

/** Where a price rises at a break, the lower one ends this fraction short of it. */
const JUST_UNDER = 1e-8;

/** A quantity within this fraction of a whole number of packs is one. */
const PACK_ROUNDOFF = 1e-12;

/**
 * A tariff as a seller's price list. A carrier bills a load as the start of a higher all-units break where that is
 * cheaper, but a seller charges the rate of the break that the order is in.
 */
export function pricesOf(tariff: Tariff, argument: string): Prices {
  if (tariff.truck || tariff.kind === "flat")
    throw new InputError(
      `${argument} has ${tariff.truck ? "a truck" : "a flat price for each band"}, but must give prices per unit, ` +
        `"all-units" or "incremental". For freight, use SINGLE_LINK_OPTIMAL.`,
    );
  if (tariff.kind === "incremental") return chargePieces(tariff);
  const pieces = tariff.breaks.flatMap((rateBreak, index) => {
    const end = tariff.breaks[index + 1]?.from ?? Infinity;
    return chargePieces({ ...tariff, breaks: [{ ...rateBreak, from: 0 }] })
      .map((piece) => ({ ...piece, from: Math.max(piece.from, rateBreak.from), to: Math.min(piece.to, end) }))
      .filter(({ from, to }) => to > from);
  });
  return pieces.map((piece, index) => {
    const next = pieces[index + 1];
    const rises = next && unitPrice(next, piece.to) > unitPrice(piece, piece.to) * (1 + TIE);
    return rises ? { ...piece, to: piece.to * (1 - JUST_UNDER) } : piece;
  });
}

/** An order's average price. */
export function unitPrice({ fixed, rate }: Piece, qty: number): number {
  return fixed === 0 ? rate : rate + fixed / qty;
}

/** h: the cost of holding one unit of an order for one period. */
export function unitHolding({ holding, holdingRate }: Purchase, band: Piece, qty: number): number {
  return holdingRate === 0 ? holding : holding + holdingRate * unitPrice(band, qty);
}

export function packsBelow(qty: number, pack: number | undefined): number {
  return pack ? Math.floor((qty / pack) * (1 + PACK_ROUNDOFF)) * pack : qty;
}

export function packsAbove(qty: number, pack: number | undefined): number {
  return pack ? Math.max(Math.ceil((qty / pack) * (1 - PACK_ROUNDOFF)), 1) * pack : qty;
}

/** The pieces of the price, each cut down to run from the least to the greatest order that is allowed in it. */
export function bandsOf(purchase: Purchase, pack = purchase.packSize): Piece[] {
  const { holding, holdingRate, prices, minimumOrder } = purchase;
  if (holdingRate > 0 && !prices)
    throw new InputError("prices is blank, but must be given, since holdingRate is a share of the price.");
  if (holding === 0 && holdingRate === 0) throw mustBe("holding", 0, "above 0 unless holdingRate and prices are given");
  const bands: Piece[] = [];
  for (const { from, to, fixed, rate } of prices ?? FREE) {
    if (holding === 0 && rate === 0 && (fixed === 0 || to === Infinity))
      throw mustBe("holding", 0, "above 0 when prices has a rate of 0");
    const band = { from: packsAbove(Math.max(from, minimumOrder), pack), to: packsBelow(to, pack), fixed, rate };
    if (band.from <= band.to) bands.push(band);
  }
  return bands;
}

/** The error for orders that cost nothing to place, where smaller is always cheaper. */
export function endlessOrders(): InputError {
  return mustBe("orderCost", 0, "above 0 unless packSize or minimumOrder is given, or orders would shrink to nothing");
}
