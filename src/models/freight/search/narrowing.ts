import { SLACK } from "./convex-sum";
import type { Ranges, Relaxation } from "./relaxation";

/** Narrows the terms' ranges by what each implies for the others, since a narrower range has a tighter hull. */
export class Narrowing {
  /** For each term in turn, the shares in rising order of their coefficients. */
  private readonly orders: Uint8Array;

  constructor(private readonly relaxation: Relaxation) {
    const { size, termCount, rows } = relaxation;
    this.orders = new Uint8Array(termCount * size);
    for (let start = 0; start < rows.length; start += size) {
      this.orders.set(
        [...Array(size).keys()].sort((a, b) => rows[start + a] - rows[start + b]),
        start,
      );
    }
  }

  /** Drops the values at which one term alone would lift the bound just found by more than `room`. */
  byPrices({ low, high }: Ranges, room: number): void {
    const { hulls, sum, termCount } = this.relaxation;
    for (let term = 0; term < termCount; term++) {
      low[term] = Math.max(low[term], hulls[term].reach(sum.prices[term], room, -1));
      high[term] = Math.min(high[term], hulls[term].reach(sum.prices[term], room, 1));
    }
    sum.work += termCount * 40;
  }

  /** Bounds the shares by the other terms, then those by the shares. Returns false if no schedule is left. */
  byShares(ranges: Ranges): boolean {
    const { size, termCount, sum } = this.relaxation;
    const { low, high } = ranges;
    sum.work += termCount * size * 8;
    for (let term = size; term < termCount; term++) this.limitShares(ranges, term);
    this.limitShares(ranges, 2 * size - 1);
    for (let term = 0; term < termCount; term++) {
      if (term >= size) this.limitTerm(ranges, term);
      if (low[term] > high[term] + 100 * SLACK) return false;
      if (low[term] > high[term]) low[term] = high[term];
    }
    return true;
  }

  private limitShares({ low, high }: Ranges, term: number): void {
    const { size, rows } = this.relaxation;
    let spare = high[term];
    let surplus = -low[term];
    for (let share = 0; share < size; share++) {
      spare -= rows[term * size + share] * low[share];
      surplus += rows[term * size + share] * high[share];
    }
    for (let share = 0; share < size; share++) {
      const coefficient = rows[term * size + share];
      if (coefficient === 0) continue;
      const least = high[share] - Math.max(surplus, 0) / coefficient;
      high[share] = Math.min(high[share], low[share] + Math.max(spare, 0) / coefficient);
      low[share] = Math.min(Math.max(low[share], least), high[share]);
    }
  }

  /** The shares add up to 1, so a term is least when what is free goes to its smallest coefficients first. */
  private limitTerm({ low, high }: Ranges, term: number): void {
    const { size, rows } = this.relaxation;
    const start = term * size;
    let base = 0;
    let free = 1;
    for (let share = 0; share < size; share++) {
      base += rows[start + share] * low[share];
      free -= low[share];
    }
    let least = base;
    let most = base;
    for (let rank = 0, freeForLeast = free, freeForMost = free; rank < size; rank++) {
      const small = this.orders[start + rank];
      const large = this.orders[start + size - 1 - rank];
      const toSmall = Math.max(Math.min(high[small] - low[small], freeForLeast), 0);
      const toLarge = Math.max(Math.min(high[large] - low[large], freeForMost), 0);
      least += rows[start + small] * toSmall;
      most += rows[start + large] * toLarge;
      freeForLeast -= toSmall;
      freeForMost -= toLarge;
    }
    low[term] = Math.max(low[term], least);
    high[term] = Math.min(high[term], most);
  }
}
