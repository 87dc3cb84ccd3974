/** Equation (2) with the best Q put in, as a function of the order-ahead times tᵢ alone, per unit of demand. */
import type { Distribution } from "../../shared/distributions/distribution";
import { bestAssemblyQty, kitHolding, squaredDelay, type Assembly, type Method } from "./cost";
import type { Curve } from "./curve";
import { dot, type Point } from "./newton";
import { Sweep } from "./sweep";

/** The scale of time on which a lead time's chances change, or on which it is known if it is certain. */
export const spreadOf = ({ mean, sd }: Distribution): number => Math.max(sd, mean / 1000);

const MANY_PARTS = 50;

export class Objective {
  /** hᵢ. A part that is free to hold gets a token cost, or it would be ordered infinitely early. */
  readonly holdings: Float64Array;
  readonly totalHolding: number;
  /** About the most that a period of delay can cost. */
  readonly delayRate: number;
  /** Knots handled so far. Searches are limited by this, never by the clock. */
  work = 0;
  private cut = 0;

  constructor(
    private readonly assembly: Assembly,
    private readonly method: Method,
  ) {
    const { demand, orderCost, holding, backorderCost, components } = assembly;
    const costIfCertain = Math.sqrt((2 * orderCost * holding * backorderCost) / (demand * (holding + backorderCost)));
    this.holdings = Float64Array.from(components, (component) => {
      const token = (1e-9 * costIfCertain) / spreadOf(component.leadTime) / components.length;
      return kitHolding(component) || Math.min(token || Infinity, 1e-9 * holding);
    });
    this.totalHolding = this.holdings.reduce((sum, holding) => sum + holding);
    this.delayRate = this.totalHolding + Math.sqrt(holding * (holding + backorderCost));
  }

  /** With many parts most knots lie where some part is surely missing. The last sweep tells roughly where that is. */
  private sweep(curves: readonly Curve[], ahead: Float64Array): Sweep {
    let sweep = new Sweep(curves, ahead, this.cut);
    if (this.cut > 0 && sweep.floor === 0) sweep = new Sweep(curves, ahead);
    this.cut = curves.length < MANY_PARTS ? 0 : Math.max(sweep.floor - (sweep.mean - sweep.floor) / 2, 0);
    return sweep;
  }

  /** The cost at `ahead`, when the lead times are these curves. */
  at(curves: readonly Curve[], ahead: Float64Array): Point {
    const { assembly, method, holdings, totalHolding } = this;
    const { demand, holding, backorderCost, components } = assembly;
    const sweep = this.sweep(curves, ahead);
    const passCost = sweep.size + 20 * curves.length + 100;
    this.work += passCost;

    const cycle = bestAssemblyQty(assembly, squaredDelay(sweep, method)) / demand;
    // The order cost and the terms in M sum to h·Q, and `stiffness` is twice their derivative in M.
    const stiffness = cycle > 0 ? (holding + backorderCost) / cycle : 0;
    const waiting = components.reduce(
      (sum, { leadTime }, i) => sum + holdings[i] * (sweep.mean + (ahead[i] - leadTime.mean)),
      0,
    );
    // One more period of a delay x costs a + b·x.
    const exact = method === "exact";
    const a = totalHolding - holding + (exact ? 0 : stiffness * sweep.mean);
    const b = exact ? stiffness : 0;

    return {
      x: ahead,
      value: holding * (cycle - sweep.mean) + waiting,
      gradient: sweep.savings(a, b).map((saving, i) => holdings[i] - saving),
      curvature: () => {
        const { diagonal, times } = sweep.curvature(a, b);
        // Q, and for the published method a, follow the delay: this adds a term of rank one.
        const response = cycle > 0 ? stiffness ** 2 / (holding * cycle) : 0;
        const along = exact ? sweep.savings(0, 1) : sweep.savings(1, 0);
        const weight = exact ? -response : stiffness - response * sweep.mean ** 2;
        return {
          diagonal: diagonal.map((value, i) => value + weight * along[i] ** 2),
          times: (vector) => {
            this.work += passCost / 16;
            const shared = weight * dot(along, vector);
            return times(vector).map((value, i) => value + shared * along[i]);
          },
        };
      },
    };
  }
}
