/**
 * E[L], E[L²] and their first and second derivatives in every tᵢ, from one pass over the curves' knots.
 *
 * Between two knots G(x) = ∏Fᵢ(x + tᵢ) is an exponential, so every integral has a closed form. With ρᵢ the slope of
 * log Fᵢ(x + tᵢ), and w(x) = a + b·x the cost of one more period of delay at x, the expected cost of delay has
 *
 *     first derivatives    −∫w·G·ρᵢ dx                                          (Li et al.'s equation 7)
 *     second derivatives   −∫w·G·ρᵢ·ρⱼ dx for i ≠ j, in rows that sum to  b·∫G·ρᵢ dx + a·G(0)·ρᵢ(0).
 *
 * The matrix is dense, but a product with it takes one more pass, so it is never formed.
 */
import type { Curve } from "./curve";
import type { Delay } from "./delay";

export interface Curvature {
  readonly diagonal: Float64Array;
  times(vector: Float64Array): Float64Array;
}

/** Below this chance that every part is in, the rest of the pass adds nothing. */
const NEGLIGIBLE = 1e-18;

/** Knots at their place x on the scale of delay, each with its bend and the index of its part. */
class Knots {
  count = 0;
  at: Float64Array;
  bend: Float64Array;
  part: Int32Array;

  constructor(capacity: number) {
    this.at = new Float64Array(capacity);
    this.bend = new Float64Array(capacity);
    this.part = new Int32Array(capacity);
  }
}

/** Sorts knots from the highest down by merging the runs that are in order already: a curve is about one run. */
function sorted(knots: Knots): Knots {
  let [source, target] = [knots, new Knots(knots.count)];
  const { count } = knots;
  target.count = count;
  let starts = [0];
  for (let k = 1; k < count; k++) if (knots.at[k] > knots.at[k - 1]) starts.push(k);
  while (starts.length > 1) {
    const { at, bend, part } = source;
    for (let run = 0; run < starts.length; run += 2) {
      const middle = run + 1 < starts.length ? starts[run + 1] : count;
      const end = run + 2 < starts.length ? starts[run + 2] : count;
      for (let left = starts[run], right = middle, k = left; k < end; k++) {
        const next = right >= end || (left < middle && at[left] >= at[right]) ? left++ : right++;
        target.at[k] = at[next];
        target.bend[k] = bend[next];
        target.part[k] = part[next];
      }
    }
    starts = starts.filter((_, run) => run % 2 === 0);
    [source, target] = [target, source];
  }
  return source;
}

function knotsOf(curves: readonly Curve[], ahead: Float64Array, cut: number): Knots {
  let count = 0;
  curves.forEach(({ knots }, i) => {
    for (let k = 0; k < knots.length; k++) if (knots[k] - ahead[i] > cut) count++;
  });
  const all = new Knots(count);
  curves.forEach(({ knots, bends }, i) => {
    for (let k = 0; k < knots.length; k++) {
      if (!(knots[k] - ahead[i] > cut)) continue;
      all.at[all.count] = knots[k] - ahead[i];
      all.bend[all.count] = bends[k];
      all.part[all.count++] = i;
    }
  });
  return sorted(all);
}

export class Sweep implements Delay {
  readonly mean: number;
  readonly meanSquare: number;
  /** The number of knots handled, as a measure of work. */
  readonly size: number;
  /** The delay below which G is negligible, or 0 if there is none above the cut. */
  readonly floor: number;
  private readonly parts: number;
  private readonly knots: Knots;
  /** ∫G dx and ∫x·G dx from each knot down to the next. */
  private readonly area: Float64Array;
  private readonly moment: Float64Array;
  /** G(0). */
  private readonly onTime: number;

  /** Knots up to `cut` are left out, which is sound only if `floor` then comes out above 0. */
  constructor(curves: readonly Curve[], ahead: Float64Array, cut = 0) {
    this.parts = curves.length;
    this.knots = knotsOf(curves, ahead, cut);
    const { at, bend, count } = this.knots;
    this.size = count;
    this.area = new Float64Array(count);
    this.moment = new Float64Array(count);
    // G and 1 − G are carried side by side, so that each is accurate where it is small.
    let [within, late, slope, mean, meanSquare] = [1, 0, 0, 0, 0];
    let k = 0;
    for (; k < count && within > NEGLIGIBLE; k++) {
      slope += bend[k];
      const top = at[k];
      const width = top - (k + 1 < count ? at[k + 1] : 0);
      const u = Math.max(slope * width, 0);
      // With s running from 0 at the top to 1: lost = 1 − e^(−u), flat = ∫(1 − e^(−us))ds, tilted = ∫s·(1 − e^(−us))ds.
      const small = u < 0.005;
      const flat = small ? u * (1 / 2 - u * (1 / 6 - u * (1 / 24 - u * (1 / 120 - u / 720)))) : 1 + Math.expm1(-u) / u;
      const lost = u * (1 - flat);
      const tilted = small ? u * (1 / 3 - u * (1 / 8 - u * (1 / 30 - u / 144))) : 0.5 - (lost - flat) / u;
      this.area[k] = within * width * (1 - flat);
      this.moment[k] = top * this.area[k] - within * width * width * (0.5 - tilted);
      const lateArea = width * (late + within * flat);
      mean += lateArea;
      meanSquare += 2 * (top * lateArea - width * width * (late / 2 + within * tilted));
      late += within * lost;
      within *= small ? 1 - lost : Math.exp(-u);
    }
    const floor = k < count ? at[k] : 0;
    this.floor = floor;
    this.knots.count = k;
    this.mean = mean + floor;
    this.meanSquare = meanSquare + floor * floor;
    this.onTime = k < count ? 0 : within;
  }

  /** ∫(a + b·x)·G·ρᵢ dx for each part: what ordering it one period earlier saves. */
  savings(a: number, b: number): Float64Array {
    const { bend, part, count } = this.knots;
    const result = new Float64Array(this.parts);
    let below = 0;
    for (let k = count - 1; k >= 0; k--) {
      below += a * this.area[k] + b * this.moment[k];
      result[part[k]] += bend[k] * below;
    }
    return result;
  }

  /** The second derivatives of E[a·L + b·L²/2]. */
  curvature(a: number, b: number): Curvature {
    const { bend, part, count } = this.knots;
    const weight = new Float64Array(count);
    for (let k = 0; k < count; k++) weight[k] = a * this.area[k] + b * this.moment[k];
    const terms = new Float64Array(count);

    /** ∫w·G·ρᵢ·Σⱼρⱼ·vⱼ dx for each part. */
    const coupling = (vector: Float64Array): Float64Array => {
      let slope = 0;
      for (let k = 0; k < count; k++) {
        slope += bend[k] * vector[part[k]];
        terms[k] = slope * weight[k];
      }
      const result = new Float64Array(this.parts);
      let below = 0;
      for (let k = count - 1; k >= 0; k--) {
        below += terms[k];
        result[part[k]] += bend[k] * below;
      }
      return result;
    };

    const slopes = new Float64Array(this.parts);
    for (let k = 0; k < count; k++) {
      terms[k] = bend[k] * (2 * slopes[part[k]] + bend[k]);
      slopes[part[k]] += bend[k];
    }
    const selfCoupling = new Float64Array(this.parts);
    let below = 0;
    for (let k = count - 1; k >= 0; k--) {
      below += weight[k];
      selfCoupling[part[k]] += terms[k] * below;
    }
    const rowSums = this.savings(b, 0).map((sum, i) => sum + a * this.onTime * slopes[i]);
    const own = coupling(new Float64Array(this.parts).fill(1)).map((sum, i) => sum + rowSums[i]);
    return {
      diagonal: own.map((sum, i) => sum - selfCoupling[i]),
      times: (vector) => coupling(vector).map((sum, i) => own[i] * vector[i] - sum),
    };
  }
}
