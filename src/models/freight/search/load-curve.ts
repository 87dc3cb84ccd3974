import { chargePieces } from "../../../shared/tariff/pieces";
import type { Tariff } from "../../../shared/tariff";
import { countBelow, type ConvexPolyline } from "./polyline";

/** The tariff's pieces, laid out for quick look-up and repeated for each further truck. */
export class LoadCurve {
  private readonly ends: Float64Array;
  private readonly fixed: Float64Array;
  private readonly rates: Float64Array;
  private readonly capacity: number;
  private readonly truckCost: number;

  constructor(tariff: Tariff, margin: number) {
    const pieces = chargePieces(tariff, margin);
    this.ends = Float64Array.from(pieces, ({ to }) => to);
    this.fixed = Float64Array.from(pieces, ({ fixed }) => fixed);
    this.rates = Float64Array.from(pieces, ({ rate }) => rate);
    this.capacity = tariff.truck?.capacity ?? Number.MAX_VALUE;
    this.truckCost = tariff.truck?.cost ?? 0;
  }

  /** The charge for a load. One that is past a jump by no more than `dust` is charged as before the jump. */
  at(load: number, dust: number): number {
    if (load <= dust) return 0;
    const trucks = this.trucksBelow(load - dust);
    const rest = load - trucks * this.capacity;
    const piece = countBelow(this.ends, this.ends.length - 1, rest - dust);
    return trucks * this.truckCost + this.fixed[piece] + this.rates[piece] * Math.min(rest, this.ends[piece]);
  }

  /**
   * Adds to `hull` the point (load / unit, weight · charge) for each end of a piece between two loads,
   * and returns their number. The curve repeats, so only a truck's worth at each side can touch the hull.
   */
  addEnds(hull: ConvexPolyline, low: number, high: number, unit: number, weight: number): number {
    const { ends, fixed, rates, capacity } = this;
    const first = this.trucksBelow(low);
    const more = this.trucksBelow(high) - first;
    let count = 0;
    for (let turn = 0; turn <= Math.min(more, 3); turn++) {
      const trucks = first + (turn < 2 || more <= 3 ? turn : more - 3 + turn);
      const start = trucks * capacity;
      let piece = turn === 0 ? countBelow(ends, ends.length, low - start) : 0;
      for (; piece < ends.length && start + ends[piece] < high; piece++, count++) {
        const charge = trucks * this.truckCost + fixed[piece] + rates[piece] * ends[piece];
        hull.add((start + ends[piece]) / unit, weight * charge);
      }
    }
    return count;
  }

  /** Takes a load that is past the end of a piece by no more than `dust` back to that end. */
  withoutDust(load: number, dust: number): number {
    return load <= dust ? 0 : Math.min(load, this.pieceAround(load - dust)[1]);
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
