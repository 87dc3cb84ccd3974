/**
 * The search for order-ahead times from one starting point. Each jump of a lead time's distribution is smoothed over a
 * width, the blur (see curve.ts). Newton's method solves the smoothed problem, again and again as the blur goes to 0.
 */
import type { Distribution } from "../../shared/distributions/distribution";
import type { Assembly, Method } from "./cost";
import { curveOf, type Blurrable, type Curve } from "./curve";
import { descend, type Point } from "./newton";
import { Objective, spreadOf } from "./objective";

/** Each blur is this many times narrower than the last. */
const SHRINK = 4;
/** In knots handled. Two thousand recorded lead times need a small part of this. */
const WORK_LIMIT = 3e8;

/** A minimum at some blur. */
export interface SmoothedMinimum {
  readonly blur: number;
  readonly point: Point;
  /** The minimum at the blur before, if there was one. */
  readonly before?: Float64Array;
}

/** The rows of a what-if table share their lead times, and so their curves. */
const drawn = new WeakMap<Assembly["components"], Blurrable[]>();

export class Search {
  readonly objective: Objective;
  readonly leadTimes: Distribution[];
  /** The scale of time on which the cost changes. */
  readonly scale: number;
  /** About the furthest that an order can move. */
  readonly longest: number;
  private readonly blurrables: Blurrable[];
  /** A blur below this changes no curve. */
  private readonly sharp: number;

  constructor(assembly: Assembly, method: Method) {
    const { components } = assembly;
    this.objective = new Objective(assembly, method);
    this.leadTimes = components.map((component) => component.leadTime);
    const detail = Math.min(Math.max(Math.round(40 / Math.sqrt(components.length)), 3), 12);
    this.blurrables = drawn.get(components) ?? this.leadTimes.map((leadTime) => curveOf(leadTime, detail));
    drawn.set(components, this.blurrables);
    this.scale = Math.max(...this.leadTimes.map(spreadOf)) || 1;
    this.longest = Math.max(this.scale, ...this.leadTimes.map(({ mean }) => mean));
    this.sharp = Math.min(...this.leadTimes.map(({ atoms, sd }) => (atoms ? 0 : 4 * sd)));
  }

  get exhausted(): boolean {
    return this.objective.work > WORK_LIMIT;
  }

  curves(blur: number): Curve[] {
    return this.blurrables.map((curveAt) => curveAt(blur));
  }

  /** The minimum near `start` at one blur. */
  minimizeFrom(start: Float64Array, blur: number): Point {
    const { objective } = this;
    const curves = this.curves(blur);
    const precision = blur <= this.sharp ? 1e-7 : 1e-5;
    const point = objective.at(curves, start);
    // An expensive part that seldom waits has a slope far below its holding cost, so the tolerance also scales with
    // the slope that would change the whole cost over the longest lead time.
    const costSlope = Math.abs(point.value) / (3 * this.longest);
    return descend((ahead) => objective.at(curves, ahead), point, {
      tolerance: objective.holdings.map((holding) => precision * Math.min(holding, costSlope + 1e-6 * holding)),
      reach: Float64Array.from(this.leadTimes, ({ atoms, sd }) => (atoms ? blur : Math.max(sd, blur / 4))),
      exhausted: () => this.exhausted,
    });
  }

  /** Follows a minimum until the blur can move the cost by no more than about `precision` of itself. */
  reduceBlur(minimum: SmoothedMinimum, precision: number): SmoothedMinimum {
    for (;;) {
      const { blur, point } = minimum;
      const costly = Math.min(this.scale * 100, point.value / this.objective.delayRate);
      if (blur <= Math.max(this.sharp, precision * costly, 1e-20 * this.scale)) return minimum;
      const narrower = blur / SHRINK;
      minimum = {
        blur: narrower,
        point: this.minimizeFrom(this.extrapolate(minimum, narrower), narrower),
        before: point.x,
      };
    }
  }

  /** Where the minimum will be at a narrower blur. At a kink of the cost it is linear in the blur. */
  extrapolate({ blur, point, before }: SmoothedMinimum, narrower: number): Float64Array {
    if (!before || blur <= this.sharp) return point.x;
    const onward = (1 - narrower / blur) / (SHRINK - 1);
    return point.x.map((ahead, i) => Math.max(ahead + onward * (ahead - before[i]), 0));
  }
}
