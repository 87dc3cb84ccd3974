// Ways to the optimum that share nothing with the placement solver. Links must run from lower to higher positions.
import { minimize, Program } from "../../support/milp";
import { normalQuantile } from "../../../src/shared/numerics/normal";

const sells = (stage) => stage.demand > 0 || stage.demandSd > 0;
const limitOf = (stage) => (stage.mustStock ? 0 : sells(stage) ? stage.maxServiceTime : Infinity);

/** Each stage's suppliers, longest net time, and the mean and deviation of its demand. */
export function describeStages({ stages, links }) {
  const units = stages.map((_, index) => new Map([[index, 1]]));
  for (const { from, to, units: each } of links.toSorted((a, b) => b.from - a.from)) {
    for (const [end, count] of units[to]) units[from].set(end, (units[from].get(end) ?? 0) + each * count);
  }
  const facts = stages.map((_, index) => ({
    suppliers: [],
    mean: [...units[index]].reduce((sum, [end, count]) => sum + count * stages[end].demand, 0),
    sd: Math.hypot(...[...units[index]].map(([end, count]) => count * stages[end].demandSd)),
  }));
  for (const { from, to } of links) facts[to].suppliers.push(from);
  facts.forEach((fact, index) => {
    const { leadTime, inboundServiceTime } = stages[index];
    fact.longest = leadTime + Math.max(inboundServiceTime, ...fact.suppliers.map((other) => facts[other].longest));
  });
  return facts;
}

/** The least cost over every choice of whole service times. `stock(stage, t)` is in standard deviations. */
export function bruteForce(network, stock) {
  const { stages } = network;
  const facts = describeStages(network);
  // A stage may wait longer than it must, so a net time costs the least of it and the longer ones.
  const costs = facts.map(({ sd, longest }, index) => {
    const each = Array.from({ length: longest + 1 }, (_, t) => stages[index].holding * sd * stock(index, t));
    return each.map((_, t) => Math.min(...each.slice(t)));
  });
  const service = [];
  const from = (index) => {
    if (index === stages.length) return 0;
    const stage = stages[index];
    const ready = stage.leadTime + Math.max(stage.inboundServiceTime, ...facts[index].suppliers.map((s) => service[s]));
    let least = Infinity;
    for (let time = 0; time <= Math.min(ready, limitOf(stage)); time++) {
      service[index] = time;
      least = Math.min(least, costs[index][ready - time] + from(index + 1));
    }
    return least;
  };
  return from(0);
}

export const plainStock = (network, level) => (index, netTime) =>
  normalQuantile(network.stages[index].serviceLevel ?? level) * Math.sqrt(netTime);

/** Bounds each √t from below by chords, solves that with HiGHS, and adds a break at each t until the bounds meet. */
export async function chordOptimum(network, level) {
  const { stages } = network;
  const facts = describeStages(network);
  const weights = facts.map(({ sd }, index) => stages[index].holding * sd * plainStock(network, level)(index, 1));
  const scale = Math.max(...weights) / 1000 || 1;
  const breaks = facts.map(({ longest }) => [0, longest]);
  for (;;) {
    const program = new Program();
    const service = stages.map((stage, index) =>
      program.variable({ max: Math.min(limitOf(stage), facts[index].longest) }),
    );
    const pieces = stages.map((stage, index) => {
      const inbound = program.variable({ min: stage.inboundServiceTime });
      for (const other of facts[index].suppliers)
        program.constrain(
          [
            [inbound, 1],
            [service[other], -1],
          ],
          { min: 0 },
        );
      const chords = breaks[index].slice(1).map((end, at) => {
        const start = breaks[index][at];
        const cost = weights[index] / scale / (Math.sqrt(start) + Math.sqrt(end) || 1);
        return { width: end - start, used: program.variable({ cost, max: end - start }) };
      });
      chords.slice(1).forEach((chord, at) => {
        const reached = program.binary();
        program.constrain(
          [
            [chords[at].used, 1],
            [reached, -chords[at].width],
          ],
          { min: 0 },
        );
        program.constrain(
          [
            [chord.used, 1],
            [reached, -chord.width],
          ],
          { max: 0 },
        );
      });
      const terms = [[service[index], 1], [inbound, -1], ...chords.map(({ used }) => [used, 1])];
      program.constrain(terms, { min: stage.leadTime, max: stage.leadTime });
      return chords;
    });
    const { values, bound } = await minimize(program);
    const netTimes = pieces.map((chords) => chords.reduce((sum, { used }) => sum + values[used], 0));
    const isNew = netTimes.map((time, index) => breaks[index].every((known) => Math.abs(known - time) > 1e-5));
    if (!isNew.includes(true)) return bound * scale;
    netTimes.forEach((time, index) => isNew[index] && (breaks[index] = [...breaks[index], time].sort((a, b) => a - b)));
  }
}

/** Throws unless a plan keeps every rule of the model. */
export function expectFeasible({ stages, links }, plan) {
  const broken = plan.stages.filter(({ inboundServiceTime, serviceTime, netTime }, index) => {
    const stage = stages[index];
    const slack = 1e-10 * (1 + inboundServiceTime + stage.leadTime);
    return !(
      netTime >= 0 &&
      serviceTime >= 0 &&
      serviceTime <= limitOf(stage) + slack &&
      inboundServiceTime >= stage.inboundServiceTime - slack &&
      Math.abs(inboundServiceTime + stage.leadTime - serviceTime - netTime) <= slack
    );
  });
  expect(broken).toEqual([]);
  expect(links.filter(({ from, to }) => plan.stages[from].serviceTime > plan.stages[to].inboundServiceTime)).toEqual(
    [],
  );
}
