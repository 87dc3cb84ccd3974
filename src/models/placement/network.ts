import { InputError, showNumber } from "../../shared/input-error";

/** Times are in periods, and demand, holding cost and savings are for the same period. */
export interface Stage {
  readonly name: string | number;
  /** L: from when all inputs are there until the output is ready. */
  readonly leadTime: number;
  /** h: the cost of holding one unit for a period. */
  readonly holding: number;
  /** The mean of the demand that customers place on this stage itself. */
  readonly demand: number;
  readonly demandSd: number;
  /** The longest that those customers wait. It binds only a stage with demand. */
  readonly maxServiceTime: number;
  readonly mustStock: boolean;
  /** The service time of suppliers outside the network. */
  readonly inboundServiceTime: number;
  /** α, where it differs from the network's. */
  readonly serviceLevel?: number;
  /** Stages of one tier commit together. */
  readonly tier: string | number;
  /** Saved on each unit bought under a commitment. A stage with none never commits. */
  readonly commitmentSaving: number;
  /** It serves from stock under today's policy. This has no bearing on the best plan. */
  readonly stockedToday?: boolean;
}

/** `units` of stage `from` go into one unit of stage `to`. Both are positions in the list of stages. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly units: number;
}

export interface Network {
  readonly stages: readonly Stage[];
  /** Each stage's suppliers, in rising order and without repeats. */
  readonly suppliers: readonly number[][];
  readonly customers: readonly number[][];
  /** Every stage comes after its suppliers. */
  readonly order: readonly number[];
  /** μ: the mean of all the demand that each stage serves, in its own units. */
  readonly mean: Float64Array;
  /** σ: the standard deviation of that demand. */
  readonly sd: Float64Array;
  /** The longest net time that each stage can have: when nothing upstream holds stock and it serves at once. */
  readonly longestTime: Float64Array;
}

/** A message lists no more of a loop than this. */
const MOST_NAMES = 20;

export const hasDemand = (stage: Stage): boolean => stage.demand > 0 || stage.demandSd > 0;

/** The longest service time that a stage may quote. */
export const serviceLimit = (stage: Stage): number =>
  stage.mustStock ? 0 : hasDemand(stage) ? stage.maxServiceTime : Infinity;

/** Checks that the links form no loop, and works out the demand on every stage. Repeated links add their units. */
export function buildNetwork(stages: readonly Stage[], links: readonly Link[]): Network {
  const inputs = stages.map(() => new Map<number, number>());
  for (const { from, to, units } of links) inputs[to].set(from, (inputs[to].get(from) ?? 0) + units);
  const suppliers = inputs.map((units) => [...units.keys()].sort((a, b) => a - b));
  const customers = stages.map((): number[] => []);
  suppliers.forEach((list, stage) => list.forEach((supplier) => customers[supplier].push(stage)));

  const waitingFor = suppliers.map((list) => list.length);
  const order = [...stages.keys()].filter((stage) => waitingFor[stage] === 0);
  for (const stage of order) {
    for (const customer of customers[stage]) if (--waitingFor[customer] === 0) order.push(customer);
  }
  if (order.length < stages.length) throw loopError(stages, suppliers, waitingFor);

  const longestTime = new Float64Array(stages.length);
  for (const stage of order) {
    const { inboundServiceTime, leadTime } = stages[stage];
    const inbound = suppliers[stage].reduce((most, other) => Math.max(most, longestTime[other]), inboundServiceTime);
    longestTime[stage] = inbound + leadTime;
  }
  return { stages, suppliers, customers, order, longestTime, ...poolDemand(stages, inputs, order) };
}

/** A stage that still waits has a supplier that still waits, so walking upstream among them must come round. */
function loopError(stages: readonly Stage[], suppliers: number[][], waitingFor: number[]): InputError {
  const waits = (stage: number) => waitingFor[stage] > 0;
  const walk = new Set<number>();
  let stage = waitingFor.findIndex((count) => count > 0);
  for (; !walk.has(stage); stage = suppliers[stage].find(waits)!) walk.add(stage);
  const loop = [stage, ...[...walk].slice([...walk].indexOf(stage) + 1).reverse()];
  const names = loop.slice(0, MOST_NAMES).map((member) => `"${stages[member].name}"`);
  if (loop.length > MOST_NAMES) names.push(`${showNumber(loop.length - MOST_NAMES)} more`);
  return new InputError(
    `links form a loop (${[...names, names[0]].join(" → ")}), but no stage may supply itself, even through others.`,
  );
}

/**
 * End demands are independent. Each reaches a stage multiplied by the units that go into the end item, summed over
 * all paths: so the paths to one end item add their deviations, and different end items add their variances.
 */
function poolDemand(
  stages: readonly Stage[],
  inputs: Map<number, number>[],
  order: number[],
): { mean: Float64Array; sd: Float64Array } {
  const from = inputs.map((units) => [...units.keys()]);
  const units = inputs.map((list) => [...list.values()]);
  /** Passes an amount on each stage to its suppliers, downstream stages first. */
  const passUpstream = (amounts: Float64Array, start: number) => {
    for (let position = start; position >= 0; position--) {
      const stage = order[position];
      const amount = amounts[stage];
      if (amount === 0) continue;
      const suppliers = from[stage];
      const each = units[stage];
      for (let index = 0; index < suppliers.length; index++) amounts[suppliers[index]] += each[index] * amount;
    }
  };

  const mean = Float64Array.from(stages, (stage) => stage.demand);
  passUpstream(mean, order.length - 1);

  const variance = new Float64Array(stages.length);
  const deviation = new Float64Array(stages.length);
  order.forEach((endItem, position) => {
    if (stages[endItem].demandSd === 0) return;
    deviation.fill(0)[endItem] = stages[endItem].demandSd;
    passUpstream(deviation, position);
    addSquares(variance, deviation);
  });

  const overflow = order.findLast((stage) => !Number.isFinite(mean[stage] + variance[stage]));
  if (overflow !== undefined) {
    throw new InputError(
      `links: the demand that reaches "${stages[overflow].name}" is too large to compute. ` +
        "Check the Units on the links that lead from it.",
    );
  }
  return { mean, sd: variance.map(Math.sqrt) };
}

function addSquares(sums: Float64Array, values: Float64Array): void {
  for (let index = 0; index < sums.length; index++) sums[index] += values[index] * values[index];
}
