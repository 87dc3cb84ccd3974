// The orders in transit when each has its own, independent delay. Stock is measured in periods of demand, and c = Q/D.
// A time u after an order, the one placed j cycles earlier is still on its way with chance P(L > u + j·c). With N such
// orders, net stock is r/D − Z, where Z = u + (N − 1)·c. As u is uniform over a cycle, Z has the density P(N = n |
// u)/c.
import { InputError, showNumber } from "../../shared/input-error";
import { gaussLegendre, type QuadratureRule } from "../../shared/numerics/quadrature";
import type { SurvivalTable } from "./survival-table";

/** Net stock at one reorder point: its density at 0, the shares of time below and above 0, and its mean parts. */
export interface NetStock {
  readonly density: number;
  readonly shortShare: number;
  readonly stockedShare: number;
  readonly backorders: number;
  readonly stock: number;
}

const SMOOTH_RULE = gaussLegendre(6);
const STEP_RULE = gaussLegendre(1);
/** Exact for u times a polynomial through the nodes of either rule. */
const PART_RULE = gaussLegendre(4);

/**
 * Orders are counted one by one up to this many, and beyond that while they are in transit with a chance above `RARE`.
 */
const ALWAYS_COUNTED = 200;
const RARE = 1e-3;
/** The limit on counted orders, and on the mean number of the others in transit, which is taken as Poisson. */
const MOST_COUNTED = 2000;
const MOST_UNCOUNTED = 100;

/** A count of orders with less chance than this is dropped. */
const NEGLIGIBLE = 1e-15;

/** Past this many nodes in u times orders squared, a cycle is cut into `EQUAL_STEPS` instead of at every break. */
const MOST_WORK = 200_000;
const EQUAL_STEPS = 128;

/** The law of N at one moment: `least` to `most` orders, whose chances stand from `offset` on in a shared list. */
interface Counts {
  readonly least: number;
  readonly most: number;
  readonly offset: number;
}

/** Scratch space for `countsAt`. */
const work = new Float64Array(MOST_COUNTED + 4 * MOST_UNCOUNTED);

/**
 * The law of a sum of independent yes-or-no events, built up one order at a time on top of `uncounted`, and added to
 * `list`.
 */
function countsAt(
  table: SurvivalTable,
  age: number,
  cycle: number,
  orders: number,
  uncounted: number[],
  list: number[],
): Counts {
  let low = 0;
  let high = uncounted.length - 1;
  for (let n = 0; n <= high; n++) work[n] = uncounted[n];
  for (let j = orders - 1; j >= 0; j--) {
    const chance = table.sf(age + j * cycle);
    let moved = 0;
    for (let n = low; n <= high; n++) {
      const before = work[n];
      work[n] = before * (1 - chance) + moved;
      moved = before * chance;
    }
    work[++high] = moved;
    while (high > low && work[high] < NEGLIGIBLE) high--;
    while (high > low && work[low] < NEGLIGIBLE) low++;
  }
  const offset = list.length;
  for (let n = low; n <= high; n++) list.push(work[n]);
  return { least: low, most: high, offset };
}

function poissonChances(mean: number): number[] {
  const chances = [Math.exp(-mean)];
  for (let n = 1; n < mean || chances[n - 1] * mean > NEGLIGIBLE; n++) chances.push((chances[n - 1] * mean) / n);
  return chances;
}

/** The law of Z for one cycle length. */
export class InTransit {
  /** Z lies between these. */
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly sd: number;
  /** The edges of the panels in u/c, from 0 to 1, and the law of N at each panel's nodes. */
  private readonly edges: number[];
  private readonly rule: QuadratureRule;
  private readonly counts: Counts[] = [];
  private readonly list: number[] = [];
  /** From the least N up: P(N = n) and E[u/c; N = n]. */
  private readonly least: number;
  private readonly chances: number[];
  private readonly moments: number[];

  constructor(
    table: SurvivalTable,
    readonly cycle: number,
  ) {
    const { delay, start, end } = table;
    let orders = Math.max(1, Math.ceil((end - start) / cycle));
    if (orders > ALWAYS_COUNTED)
      orders = Math.max(ALWAYS_COUNTED, Math.min(orders, Math.ceil((delay.quantile(1 - RARE) - start) / cycle)));
    const meanUncounted = delay.loss(start + orders * cycle) / cycle;
    if (!(orders <= MOST_COUNTED && meanUncounted <= MOST_UNCOUNTED))
      throw new InputError(
        `overtaking is TRUE, but the delay then spans too many orders (the limit is ${showNumber(MOST_COUNTED)}): ` +
          "check that delay and demand use the same time unit, or leave overtaking out.",
      );

    const cuts = new Set([0, 1]);
    for (const x of table.breaksFor(cycle)) if (x > start && x <= end) cuts.add(((x - start) / cycle) % 1);
    this.rule = table.isStepped ? STEP_RULE : SMOOTH_RULE;
    const nodes = cuts.size * this.rule.nodes.length;
    if (nodes > EQUAL_STEPS && nodes * orders * orders > MOST_WORK) {
      this.rule = STEP_RULE;
      this.edges = Array.from({ length: EQUAL_STEPS + 1 }, (_, i) => i / EQUAL_STEPS);
    } else this.edges = [...cuts].sort((a, b) => a - b);

    const { edges, rule, counts, list } = this;
    const uncounted = poissonChances(meanUncounted);
    let [least, most] = [Infinity, 0];
    for (let panel = 1; panel < edges.length; panel++)
      for (let i = 0; i < rule.nodes.length; i++) {
        const u = edges[panel - 1] + (edges[panel] - edges[panel - 1]) * rule.nodes[i];
        const found = countsAt(table, start + u * cycle, cycle, orders, uncounted, list);
        counts.push(found);
        least = Math.min(least, found.least);
        most = Math.max(most, found.most + 1);
      }

    this.least = least;
    const chances = (this.chances = new Array<number>(most - least).fill(0));
    const moments = (this.moments = chances.slice());
    for (let panel = 1, node = 0; panel < edges.length; panel++)
      for (let i = 0; i < rule.nodes.length; i++, node++) {
        const width = edges[panel] - edges[panel - 1];
        const u = edges[panel - 1] + width * rule.nodes[i];
        const found = counts[node];
        for (let k = found.offset, n = found.least - least; n <= found.most - least; k++, n++) {
          const chance = width * rule.weights[i] * list[k];
          chances[n] += chance;
          moments[n] += chance * u;
        }
      }

    // Z is placed by its mean, which is known exactly. That also removes the bias of equal steps.
    const meanCycles = chances.reduce((sum, chance, n) => sum + chance * n + moments[n], 0);
    const square = chances.reduce(
      (sum, chance, n) => sum + (n - meanCycles) * (chance * (n - meanCycles) + 2 * moments[n]),
      1 / 3,
    );
    this.mean = delay.mean - cycle / 2;
    this.sd = cycle * Math.sqrt(Math.max(square, 1 / 12));
    this.min = this.mean - cycle * meanCycles;
    this.max = this.min + cycle * chances.length;
  }

  private chanceOf({ least, most, offset }: Counts, n: number): number {
    return n >= least && n <= most ? this.list[offset + n - least] : 0;
  }

  /** Net stock for a reorder point of `cover` periods of demand. */
  at(cover: number): NetStock {
    const { cycle, chances, moments, edges, rule, counts, mean } = this;
    const place = (cover - this.min) / cycle;
    if (!(place > 0)) return { density: 0, shortShare: 1, stockedShare: 0, backorders: mean - cover, stock: 0 };
    if (place >= chances.length)
      return { density: 0, shortShare: 0, stockedShare: 1, backorders: 0, stock: cover - mean };

    const whole = Math.floor(place);
    const part = place - whole;
    const net = { density: 0, shortShare: 0, stockedShare: 0, backorders: 0, stock: 0 };
    // Each part added lies wholly on one side of the cover. `excess` is its E[Z − cover], in cycles.
    const add = (isShort: boolean, chance: number, excess: number): void => {
      if (isShort) {
        net.shortShare += chance;
        net.backorders += cycle * excess;
      } else {
        net.stockedShare += chance;
        net.stock -= cycle * excess;
      }
    };
    for (let n = 0; n < chances.length; n++)
      if (n !== whole) add(n > whole, chances[n], chances[n] * (n - place) + moments[n]);

    const size = rule.nodes.length;
    for (let panel = 1; panel < edges.length; panel++) {
      const from = edges[panel - 1];
      const width = edges[panel] - from;
      if (part < from || part >= edges[panel]) {
        for (let i = 0; i < size; i++) {
          const chance = width * rule.weights[i] * this.chanceOf(counts[(panel - 1) * size + i], whole + this.least);
          add(part < from, chance, chance * (from + width * rule.nodes[i] - part));
        }
        continue;
      }
      const values = counts
        .slice((panel - 1) * size, panel * size)
        .map((found) => this.chanceOf(found, whole + this.least));
      const split = (part - from) / width;
      net.density = Math.max(0, lagrange(rule.nodes, values, split)) / cycle;
      for (const reach of [-split, 1 - split])
        for (let i = 0; i < PART_RULE.nodes.length; i++) {
          const step = reach * PART_RULE.nodes[i];
          const chance = width * Math.abs(reach) * PART_RULE.weights[i] * lagrange(rule.nodes, values, split + step);
          add(reach > 0, chance, chance * step * width);
        }
    }
    return net;
  }
}

/** The polynomial that takes `values` at `nodes`, at x. */
function lagrange(nodes: Float64Array, values: readonly number[], x: number): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) {
    let above = values[i];
    let below = 1;
    for (let j = 0; j < nodes.length; j++)
      if (j !== i) {
        above *= x - nodes[j];
        below *= nodes[i] - nodes[j];
      }
    sum += above / below;
  }
  return sum;
}
