import { normalFactors, type NormalFactors } from "../../shared/surplus/normal-factors";
import { InputError } from "../../shared/input-error";
import { normalQuantile } from "../../shared/numerics/normal";
import { buildEvents, stageTimes, timingOf, type Events, type StageTimes } from "./events";
import type { Network } from "./network";
import { solveTiming } from "./search";
import { StockCurve, stockOver, StockTable } from "./stock";
import type { Role } from "./tiers";
import type { Work } from "./work";

/** What a commitment changes in the stages' safety factors. */
export interface Regime {
  readonly roles: ReadonlyMap<number, Role>;
  readonly z: number;
}

export const NO_COMMITMENT: Regime = { roles: new Map(), z: Infinity };

/** Service times under one regime. The cost and the bound are those of safety stock alone. */
export interface Placed {
  readonly stages: readonly StageTimes[];
  readonly cost: number;
  readonly bound: number;
  /** The events' times, for a later search to start from. */
  readonly times: Float64Array;
}

/** About what computing one factor costs, in the steps of a search. */
const FACTOR_STEPS = 20_000;

/** Sums of costs above this could overflow. */
const MOST_COST = 1e250;

/** Prices and optimises the service times of one network, under any commitment. */
export class Placer {
  /** h·σ: the cost of one standard deviation of stock at each stage. */
  readonly weights: readonly number[];
  private readonly levels: readonly number[];
  private readonly chi: readonly number[];
  private readonly events: Events;
  private readonly factors = new Map<string, number[]>();
  private latest?: { key: string; factors: NormalFactors };

  constructor(
    readonly network: Network,
    serviceLevel: number,
    private readonly work: Work,
  ) {
    const { stages, sd, longestTime } = network;
    this.weights = stages.map(({ holding }, stage) => holding * sd[stage]);
    this.levels = stages.map((stage) => stage.serviceLevel ?? serviceLevel);
    this.chi = this.levels.map(normalQuantile);
    const tooLarge = stages.find((_, stage) => !((1 + this.weights[stage]) * (1 + longestTime[stage]) < MOST_COST));
    if (tooLarge) {
      throw new InputError(`stages, row "${tooLarge.name}": its times or costs are too large. Use larger units.`);
    }
    this.events = buildEvents(network);
  }

  /** What stages with the same factors have in common. */
  kindOf(stage: number, role: Role): string {
    return `${role} ${this.levels[stage]}`;
  }

  /** A stage's factor by whole periods: ψ or φ for one with a role at a finite z, and otherwise χ. */
  factorOf(stage: number, role: Role | undefined, z: number): (periods: number) => number {
    if (!role || z === Infinity) return () => this.chi[stage];
    const key = `${z} ${this.levels[stage]}`;
    const known = this.factors.get(role + key) ?? [];
    this.factors.set(role + key, known);
    return (periods) => {
      if (known[periods] !== undefined) return known[periods];
      // Only the numbers are kept for long: what computes them holds whole distributions.
      if (this.latest?.key !== key) this.latest = { key, factors: normalFactors(z, this.levels[stage]) };
      this.work.spend(FACTOR_STEPS);
      return (known[periods] = this.latest.factors[role](periods));
    };
  }

  /** Each stage's safety stock, in standard deviations. */
  stocks(times: readonly Pick<StageTimes, "netTime">[], { roles, z }: Regime): number[] {
    return times.map(({ netTime }, stage) => stockOver(netTime, this.factorOf(stage, roles.get(stage), z)));
  }

  price(times: readonly Pick<StageTimes, "netTime">[], regime: Regime): number {
    return this.stocks(times, regime).reduce((sum, stock, stage) => sum + this.weights[stage] * stock, 0);
  }

  /** The cheapest service times that the work finds. `start` is the `times` of an earlier answer. */
  place(regime: Regime, work: Work, start?: Float64Array): Placed {
    const { events, weights, chi } = this;
    const curves = this.curvesOf(regime);
    const timing = timingOf(events, (stage) => {
      const curve = curves.get(stage);
      return { weight: weights[stage] * (curve ? 1 : chi[stage] / Math.sqrt(events.ticksPerPeriod)), curve };
    });
    const { times, cost, bound } = solveTiming(timing, work, start);
    const stages = stageTimes(events, times, (stage, ticks) => curves.get(stage)?.bestFrom(ticks) ?? ticks);
    const priced = this.price(stages, regime);
    const least = [...curves].reduce((sum, [stage, curve]) => sum + weights[stage] * curve.least, 0);
    return { stages, times, cost: priced, bound: bound < cost ? Math.min(priced, least + bound) : priced };
  }

  private curvesOf({ roles, z }: Regime): Map<number, StockCurve> {
    const { longestTime } = this.network;
    const { ticksPerPeriod } = this.events;
    const tables = new Map<string, StockTable>();
    const curves = new Map<number, StockCurve>();
    // Longest first, so that the first stage of each kind makes a table that serves the others.
    for (const [stage, role] of [...roles].sort(([a], [b]) => longestTime[b] - longestTime[a])) {
      if (this.weights[stage] === 0) continue;
      const kind = this.kindOf(stage, role);
      const table =
        tables.get(kind) ?? new StockTable(this.factorOf(stage, role, z), longestTime[stage], ticksPerPeriod);
      tables.set(kind, table);
      curves.set(stage, new StockCurve(table, Math.round(longestTime[stage] * ticksPerPeriod)));
    }
    return curves;
  }
}
