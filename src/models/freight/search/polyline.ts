/** The number of the first `count` values, which rise, that are below `limit`. */
export function countBelow(values: ArrayLike<number>, count: number, limit: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A convex function made of straight segments, built as the lower hull of points added from left to right. */
export class ConvexPolyline {
  /** The number of corners. */
  size = 0;
  readonly x: number[] = [];
  readonly y: number[] = [];
  /** `slope[i]` is that of the segment from corner i to the next. */
  readonly slope: number[] = [];

  add(x: number, y: number): void {
    let last = this.size - 1;
    if (last >= 0 && x <= this.x[last]) {
      if (y >= this.y[last]) return;
      last--;
    }
    for (; last >= 0; last--) {
      this.slope[last] = (y - this.y[last]) / (x - this.x[last]);
      if (last === 0 || this.slope[last] > this.slope[last - 1]) break;
    }
    this.x[last + 1] = x;
    this.y[last + 1] = y;
    this.size = last + 2;
  }

  /** The first corner at which a line of this slope supports the function. */
  cornerFor(slope: number): number {
    return countBelow(this.slope, this.size - 1, slope);
  }

  /** The corner that starts the segment over `x`, or the nearest segment. */
  segmentAt(x: number): number {
    return Math.max(countBelow(this.x, this.size - 1, x) - 1, 0);
  }

  at(x: number): number {
    if (this.size === 1) return this.y[0];
    const corner = this.segmentAt(x);
    return this.y[corner] + this.slope[corner] * (x - this.x[corner]);
  }

  /** How far one can go, leftwards (-1) or rightwards (1), before rising `height` above the support of this slope. */
  reach(slope: number, height: number, direction: 1 | -1): number {
    const { x, y } = this;
    const start = this.cornerFor(slope);
    const excess = (corner: number): number => y[corner] - y[start] - slope * (x[corner] - x[start]);
    let inside = start;
    let outside = direction > 0 ? this.size - 1 : 0;
    if (excess(outside) <= height) return x[outside];
    while (Math.abs(outside - inside) > 1) {
      const middle = (inside + outside) >> 1;
      if (excess(middle) <= height) inside = middle;
      else outside = middle;
    }
    return x[inside] + ((x[outside] - x[inside]) * (height - excess(inside))) / (excess(outside) - excess(inside));
  }
}
