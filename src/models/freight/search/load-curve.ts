import { chargePieces, fullLoadOf } from "../../../shared/tariff/pieces";
import type { Tariff } from "../../../shared/tariff";
import { countBelow, type ConvexPolyline } from "./polyline";

/** The tariff's pieces, laid out for quick look-up and repeated for each further truck. Without one, a full parcel counts as a truck. */
export class LoadCurve {
  private readonly ends: Float64Array;
  private readonly fixed: Float64Array;
  private readonly rates: Float64Array;
  private readonly capacity: number;
  private readonly truckCost: number;
  /** A minimum charge that covers a load's parcels together, and so does not repeat with them. */
  private readonly floor: number;
  /** The numbers of parcels around which that minimum ceases to bind, in rising order. */
  private readonly turningPoints: number[];

  constructor(tariff: Tariff, margin: number) {
    const full = fullLoadOf(tariff);
    this.floor = full && !tariff.truck ? tariff.minimumCharge : 0;
    const pieces = chargePieces({ ...tariff, minimumCharge: tariff.minimumCharge - this.floor }, margin);
    this.ends = Float64Array.from(pieces, ({ to }) => to);
    this.fixed = Float64Array.from(pieces, ({ fixed }) => fixed);
    this.rates = Float64Array.from(pieces, ({ rate }) => rate);
    this.capacity = full?.capacity ?? Number.MAX_VALUE;
    this.truckCost = full?.cost ?? 0;
    const counts = pieces.map(({ fixed }) => Math.floor((this.floor - fixed) / this.truckCost));
    const turning = this.floor > 0 ? counts.filter(Number.isFinite).flatMap((count) => [count, count + 1]) : [];
    this.turningPoints = [...new Set(turning)].sort((a, b) => a - b);
  }

  /** The charge for a load. One that is past a jump by no more than `roundoff` is charged as before the jump. */
  at(load: number, roundoff: number): number {
    if (load <= roundoff) return 0;
    const trucks = this.trucksBelow(load - roundoff);
    const rest = load - trucks * this.capacity;
    const piece = countBelow(this.ends, this.ends.length - 1, rest - roundoff);
    const charge = trucks * this.truckCost + this.fixed[piece] + this.rates[piece] * Math.min(rest, this.ends[piece]);
    return Math.max(charge, this.floor);
  }

  /**
   * Adds to `hull` the point (load / unit, weight · charge) for each end of a piece between two loads,
   * and returns their number. The curve repeats, so only a truck's worth at each side, and at each turning point,
   * can touch the hull.
   */
  addEnds(hull: ConvexPolyline, low: number, high: number, unit: number, weight: number): number {
    const { ends, fixed, rates, capacity } = this;
    const [first, last] = [this.trucksBelow(low), this.trucksBelow(high)];
    let count = 0;
    for (let trucks = first; trucks <= last; trucks = this.nextOnHull(trucks, first, last)) {
      const start = trucks * capacity;
      let piece = trucks === first ? countBelow(ends, ends.length, low - start) : 0;
      for (; piece < ends.length && start + ends[piece] < high; piece++, count++) {
        const charge = trucks * this.truckCost + fixed[piece] + rates[piece] * ends[piece];
        hull.add((start + ends[piece]) / unit, weight * Math.max(charge, this.floor));
      }
    }
    return count;
  }

  /** The next number of trucks whose pieces may touch the hull. It always advances, even past 2^53. */
  private nextOnHull(trucks: number, first: number, last: number): number {
    const next = Math.max(trucks + 1, trucks * (1 + Number.EPSILON));
    if (trucks === first || next >= last - 1) return next;
    return Math.min(this.turningPoints.find((point) => point > trucks) ?? Infinity, last - 1);
  }

  /** Takes a load that is past the end of a piece by no more than `roundoff` back to that end. */
  withoutRoundoff(load: number, roundoff: number): number {
    return load <= roundoff ? 0 : Math.min(load, this.pieceAround(load - roundoff)[1]);
  }

  /** The ends of the piece that holds a load above 0. */
  pieceAround(load: number): [number, number] {
    const start = this.trucksBelow(load) * this.capacity;
    const piece = countBelow(this.ends, this.ends.length - 1, load - start);
    return [start + (piece > 0 ? this.ends[piece - 1] : 0), start + this.ends[piece]];
  }

  private trucksBelow(load: number): number {
    return load <= this.capacity ? 0 : Math.ceil(load / this.capacity) - 1;
  }
}
