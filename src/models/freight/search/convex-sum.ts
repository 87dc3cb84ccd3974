import type { ConvexPolyline } from "./polyline";

/** A term's value may lie this far off the corner or segment that its price supports. */
export const SLACK = 1e-13;

/** A smaller entry is rounding, and is never pivoted on. */
const LEAST_PIVOT = 1e-10;

/** Enough to resume from: any prices and any basis are a valid start, whatever has become of the functions. */
export interface Start {
  readonly prices: Float64Array;
  readonly basis: Int32Array;
}

/**
 * Minimises Σ f_k(a_k·y) over a few unknowns y, where each f_k is a convex polyline, infinite beyond its ends.
 *
 * It is the dual simplex method with long steps. Each term has a price λ_k, with Σ λ_k·a_k = 0, so that
 * Σ min(f_k(x) − λ_k·x) is a lower bound at every step. As many terms as there are unknowns, the basis, sit at
 * the corners that their prices support, which fixes y. Any other term whose value disagrees with its price has
 * the price moved as far as the bound rises. The basis is at most 12 square however many terms and segments there are.
 */
export class ConvexSum {
  /** The y reached. */
  readonly point: Float64Array;
  /** Each a_k·y. */
  readonly values: Float64Array;
  readonly prices: Float64Array;
  /** Arithmetic done so far, in rough multiplications. */
  work = 0;

  private readonly basis: Int32Array;
  /** For each term, the first corner that its price supports; in the basis, the corner where it sits. */
  private readonly corners: Int32Array;
  private readonly inBasis: Uint8Array;
  /** Row p is the change in y that moves the pth basic term by 1 and the others not at all. */
  private readonly inverse: Float64Array;
  /** The entering term's coefficients, in terms of the basic ones. */
  private readonly column: Float64Array;
  private readonly distances: Float64Array;

  /** `rows` holds each term's coefficients in turn. The first `size` terms must be the unknowns themselves. */
  constructor(
    private readonly size: number,
    private readonly rows: Float64Array,
    private readonly functions: readonly ConvexPolyline[],
  ) {
    this.point = new Float64Array(size);
    this.column = new Float64Array(size);
    this.distances = new Float64Array(size);
    this.inverse = new Float64Array(size * size);
    this.basis = new Int32Array(size);
    this.values = new Float64Array(functions.length);
    this.prices = new Float64Array(functions.length);
    this.corners = new Int32Array(functions.length);
    this.inBasis = new Uint8Array(functions.length);
  }

  save(): Start {
    return { prices: this.prices.slice(), basis: this.basis.slice() };
  }

  /** Returns a lower bound: the minimum, or Infinity if no y is allowed, unless it passes `cutoff` sooner. */
  solve(start: Start | undefined, cutoff: number): number {
    const { functions, corners, values, prices } = this;
    this.restore(start);
    for (let sweep = 0, settled = false; !settled && sweep < 200; sweep++) {
      settled = true;
      for (let term = 0; term < functions.length; term++) {
        const value = (values[term] = this.valueOf(term));
        if (this.inBasis[term]) continue;
        const { x, slope, size } = functions[term];
        const first = corners[term];
        const last = first < size - 1 && slope[first] === prices[term] ? first + 1 : first;
        if (value >= x[first] - SLACK && value <= x[last] + SLACK) continue;
        settled = false;
        corners[term] = value > x[last] ? last : first;
        if (!this.movePrice(term, value - x[corners[term]])) return Infinity;
      }
      this.work += functions.length * (this.size + 10);
      if (!settled && this.bound() >= cutoff) break;
    }
    return this.bound();
  }

  /** Measured from y, so that rounding in the prices' balance is not magnified. */
  private bound(): number {
    let bound = 0;
    for (let term = 0; term < this.functions.length; term++) {
      const { x, y } = this.functions[term];
      const corner = this.corners[term];
      bound += y[corner] + this.prices[term] * (this.valueOf(term) - x[corner]);
    }
    return bound;
  }

  private valueOf(term: number): number {
    const { size, rows, point } = this;
    let value = 0;
    for (let index = 0; index < size; index++) value += rows[term * size + index] * point[index];
    return value;
  }

  /** Builds the inverse afresh, and gives the basic terms the prices that balance the others. */
  private restore(start: Start | undefined): void {
    const { size, basis, inBasis, inverse, column, prices, rows, functions } = this;
    inverse.fill(0);
    inBasis.fill(0).fill(1, 0, size);
    for (let index = 0; index < size; index++) {
      basis[index] = index;
      inverse[index * size + index] = 1;
    }
    if (start) prices.set(start.prices);
    for (const term of start?.basis ?? []) {
      if (term < size) continue;
      this.express(term);
      let leaving = -1;
      for (let place = 0, largest = LEAST_PIVOT; place < size; place++) {
        if (start?.basis.includes(basis[place]) || Math.abs(column[place]) <= largest) continue;
        largest = Math.abs(column[place]);
        leaving = place;
      }
      if (leaving >= 0) this.pivot(leaving, term);
    }

    const balance = this.distances.fill(0);
    for (let term = 0; term < functions.length; term++) {
      if (inBasis[term]) continue;
      for (let index = 0; index < size; index++) balance[index] -= prices[term] * rows[term * size + index];
    }
    for (let place = 0; place < size; place++) {
      let price = 0;
      for (let index = 0; index < size; index++) price += inverse[place * size + index] * balance[index];
      prices[basis[place]] = price;
    }
    for (let term = 0; term < functions.length; term++) this.corners[term] = functions[term].cornerFor(prices[term]);
    this.locate();
    this.work += functions.length * (size + 10);
  }

  private express(term: number): void {
    const { size, rows, inverse, column } = this;
    for (let place = 0; place < size; place++) {
      let sum = 0;
      for (let index = 0; index < size; index++) sum += inverse[place * size + index] * rows[term * size + index];
      column[place] = Math.abs(sum) < LEAST_PIVOT ? 0 : sum;
    }
    this.work += size * size;
  }

  private pivot(leaving: number, entering: number): void {
    const { size, inverse, column } = this;
    for (let index = 0; index < size; index++) inverse[leaving * size + index] /= column[leaving];
    for (let place = 0; place < size; place++) {
      if (place === leaving || column[place] === 0) continue;
      for (let index = 0; index < size; index++) {
        inverse[place * size + index] -= column[place] * inverse[leaving * size + index];
      }
    }
    this.inBasis[this.basis[leaving]] = 0;
    this.inBasis[entering] = 1;
    this.basis[leaving] = entering;
    this.work += size * size;
  }

  /** Puts y where every basic term is at its corner. */
  private locate(): void {
    const { size, point, inverse, basis } = this;
    for (let index = 0; index < size; index++) point[index] = 0;
    for (let place = 0; place < size; place++) {
      const value = this.functions[basis[place]].x[this.corners[basis[place]]];
      if (value === 0) continue;
      for (let index = 0; index < size; index++) point[index] += value * inverse[place * size + index];
    }
    this.work += size * size;
  }

  /** The step after which a price that changes at `rate` meets the next slope of its function. */
  private distanceToSlope(term: number, rate: number): number {
    const { slope, size } = this.functions[term];
    const segment = rate > 0 ? this.corners[term] : this.corners[term] - 1;
    if (rate === 0 || segment < 0 || segment >= size - 1) return Infinity;
    return Math.max((slope[segment] - this.prices[term]) / rate, 0);
  }

  /**
   * Moves a term's price, and the basic prices with it, until its value no longer exceeds its corner by `excess`.
   * Each slope passed moves one term to its next corner. Returns false if the bound rises for ever.
   */
  private movePrice(entering: number, excess: number): boolean {
    const { size, basis, column, distances, corners, prices, functions } = this;
    const direction = Math.sign(excess);
    this.express(entering);
    for (let place = 0; place < size; place++) {
      distances[place] = this.distanceToSlope(basis[place], -direction * column[place]);
    }
    let ownDistance = this.distanceToSlope(entering, direction);
    let hasMoved = false;

    for (let left = Math.abs(excess); ; hasMoved = true) {
      let step = ownDistance;
      let nearest = -1;
      for (let place = 0; place < size; place++) {
        if (distances[place] >= step) continue;
        step = distances[place];
        nearest = place;
      }
      this.work += size + 10;
      if (step === Infinity) return false;

      const term = nearest < 0 ? entering : basis[nearest];
      const rate = nearest < 0 ? direction : -direction * column[nearest];
      const segment = rate > 0 ? corners[term] : corners[term] - 1;
      const { x, slope } = functions[term];
      left -= Math.abs(rate) * (x[segment + 1] - x[segment]);
      if (left > SLACK) {
        corners[term] += Math.sign(rate);
        if (nearest < 0) ownDistance = this.distanceToSlope(term, rate);
        else distances[nearest] = this.distanceToSlope(term, rate);
        continue;
      }

      prices[entering] += direction * step;
      for (let place = 0; place < size; place++) prices[basis[place]] -= direction * column[place] * step;
      prices[term] = slope[segment];
      corners[term] = segment;
      if (nearest >= 0) this.pivot(nearest, entering);
      if (nearest >= 0 || hasMoved) this.locate();
      return true;
    }
  }
}
