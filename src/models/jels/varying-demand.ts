// Varying demand, which goes beyond the paper. Over a lead time t, demand is gamma with mean D·t and variance σ²·t.
// Divided by D, and less the fixed lead time, that demand takes the place of the delay in every one of the paper's
// formulas.
import type { Distribution } from "../../shared/distributions";
import { BaseDistribution } from "../../shared/distributions/base";
import { GammaDemand } from "../../shared/gamma-loss";
import { deviance } from "../../shared/numerics/incomplete-gamma";
import { normalQuantile } from "../../shared/numerics/normal";
import { newtonRoot } from "../../shared/numerics/roots";
import { remember } from "../../shared/remember";
import { gaussRule } from "./gauss-rule";

/**
 * Lead times are grouped in bands of this width in the square root of the gamma's shape, which is three standard
 * deviations of demand wherever the band lies. The first is split at `FIRST_SHAPE`.
 */
const BAND = 1.5;
const FIRST_SHAPE = 0.4;

/** Bands are summed outwards from a level until the rest could change either tail by less than this share. */
const TRUNCATION = 1e-10;

/** Demand whose spread is below this share of its mean counts as steady: bands would be lost in rounding. */
const LEAST_SPREAD = 1e-9;

/** Beyond this shape neighbouring bands cannot be told apart, and demand's spread is nothing beside the level. */
const LARGEST_SHAPE = 1e24;

/** The relative error allowed in the odds at a quantile. */
const QUANTILE_TOLERANCE = 1e-9;

const shapeAtEdge = (edge: number): number => (edge <= 1 ? edge * FIRST_SHAPE : (BAND * (edge - 1)) ** 2);
const bandOf = (shape: number): number => (shape <= FIRST_SHAPE ? 0 : Math.ceil(Math.sqrt(shape) / BAND));

interface Values {
  readonly pdf: number;
  readonly cdf: number;
  readonly sf: number;
  readonly loss: number;
  readonly secondLoss: number;
}

/**
 * The law that stands for `delay` when one period's demand has a standard deviation of `ratio` times its mean. No
 * demand varies over a lead time of 0 or less.
 */
export function withVaryingDemand(delay: Distribution, fixedLeadTime: number, ratio: number): Distribution {
  const leadTime = delay.loss(-fixedLeadTime);
  const varies = ratio * Math.sqrt(leadTime) > LEAST_SPREAD * (leadTime + delay.sd);
  return varies ? new GammaMixture(delay, fixedLeadTime, ratio * ratio, leadTime) : delay;
}

class GammaMixture extends BaseDistribution {
  readonly family = "gamma";

  /** `scale` is that of every gamma in the mixture: (σ/D)², in periods. */
  constructor(
    private readonly delay: Distribution,
    private readonly fixedLeadTime: number,
    private readonly scale: number,
    meanLeadTime: number,
  ) {
    super(delay.mean, Math.sqrt(delay.sd ** 2 + scale * meanLeadTime), Math.min(delay.min, -fixedLeadTime), Infinity);
  }

  private delayAt(edge: number): number {
    return this.scale * shapeAtEdge(edge) - this.fixedLeadTime;
  }

  /** The delays that stand for one band, each with its chance and its demand. */
  private readonly band = remember(1000, (index: number) => {
    const { delay, scale, fixedLeadTime } = this;
    const { values, chances } = gaussRule(delay, this.delayAt(index), this.delayAt(index + 1));
    return values.map((late, i) => {
      const leadTime = late + fixedLeadTime;
      return { late, chance: chances[i], demand: new GammaDemand(leadTime, scale * leadTime) };
    });
  });

  private readonly edge = remember(1000, (index: number) => {
    const late = this.delayAt(index);
    return { late, below: this.delay.cdf(late), above: this.delay.sf(late) };
  });

  /** A search asks for several of these at each end of a cycle. */
  private readonly at = remember(4, (x: number) => this.sumAt(x));

  private sumAt(x: number): Values {
    const { delay, scale, fixedLeadTime } = this;
    const shape = (x + fixedLeadTime) / scale;
    if (!(shape > 0 && shape < LARGEST_SHAPE)) {
      const secondLoss = delay.secondLoss(x) + (scale * delay.loss(Math.max(x, -fixedLeadTime))) / 2;
      return { pdf: delay.pdf(x), cdf: delay.cdf(x), sf: delay.sf(x), loss: delay.loss(x), secondLoss };
    }
    const sum = { pdf: 0, cdf: 0, sf: 0, loss: 0, secondLoss: 0 };
    const add = (index: number): void => {
      for (const { late, chance, demand } of this.band(index)) {
        const losses = demand.at(x - late);
        sum.pdf += chance * losses.density;
        sum.cdf += chance * losses.cdf;
        sum.sf += chance * losses.sf;
        sum.loss += chance * losses.loss;
        sum.secondLoss += chance * losses.secondLoss;
      }
    };
    // Chernoff's bound on the chance that demand over a lead time beyond an edge falls on this side of x.
    const crossing = (edge: number): number => Math.exp(-deviance(shapeAtEdge(edge), shape));

    let low = bandOf(shape);
    let high = low + 1;
    add(low);
    const { above } = this.edge(high);
    while (low > 0 && this.edge(low).below * crossing(low) > TRUNCATION * (sum.sf + above)) add(--low);
    sum.cdf += this.edge(low).below;
    while (this.edge(high).above * crossing(high) > TRUNCATION * Math.min(sum.cdf, sum.sf + above)) add(high++);

    // Over all longer lead times demand exceeds x, so only its mean and variance matter.
    const { late, above: rest } = this.edge(high);
    const [gap, loss] = [late - x, delay.loss(late)];
    sum.sf += rest;
    sum.loss += loss + gap * rest;
    sum.secondLoss +=
      delay.secondLoss(late) + gap * (loss + (gap * rest) / 2) + (scale * (loss + (late + fixedLeadTime) * rest)) / 2;
    return sum;
  }

  protected pdfInside(x: number): number {
    return this.at(x).pdf;
  }

  protected cdfInside(x: number): number {
    return Math.min(1, this.at(x).cdf);
  }

  protected sfInside(x: number): number {
    return Math.min(1, this.at(x).sf);
  }

  /** Newton's method on the log odds, within the bounds of Cantelli's inequality. */
  protected quantileInside(p: number): number {
    const { mean, sd, min } = this;
    const odds = p / (1 - p);
    const condition = (x: number) => {
      const { pdf, cdf, sf } = this.at(x);
      return { value: Math.log(cdf / (sf * odds)), slope: pdf / (cdf * sf), x };
    };
    const [low, high] = [Math.max(min, mean - sd / Math.sqrt(odds)), mean + sd * Math.sqrt(odds)];
    return newtonRoot(condition, mean + sd * normalQuantile(p), low, high, QUANTILE_TOLERANCE).x;
  }

  protected lossInside(x: number): number {
    return this.at(x).loss;
  }

  protected secondLossInside(x: number): number {
    return this.at(x).secondLoss;
  }
}
