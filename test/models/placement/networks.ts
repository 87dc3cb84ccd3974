import { seededRandom } from "../../support/random";

export const stage = (name, given = {}) => ({
  name,
  leadTime: 0,
  holding: 1,
  demand: 0,
  demandSd: 0,
  maxServiceTime: 0,
  mustStock: false,
  inboundServiceTime: 0,
  tier: "",
  commitmentSaving: 0,
  ...given,
});

/**
 * A seeded network whose links run from lower to higher positions. `shape` is "line", "tree", "layers" or "any".
 * Times are multiples of `unit`, or of nothing if it is 0. `odd` is the chance of each rare feature at a stage.
 */
export function randomNetwork(seed, { size, shape = "any", suppliers = 2, longest = 12, unit = 1, odd = 0 }) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const time = (most) => (unit ? below(most / unit + 1) * unit : random() * most);
  const rare = () => random() < odd;

  const links = [];
  const link = (from, to) => links.push({ from, to, units: rare() ? 1 + below(3) : 1 });
  const width = Math.ceil(size / 5);
  if (shape === "tree") {
    // Each new stage goes either before or after all the others, and joins one of them.
    const places = [0];
    for (let low = 0, high = 0; places.length < size;) {
      const other = places[below(places.length)];
      if (random() < 0.5) link((places[places.length] = --low), other);
      else link(other, (places[places.length] = ++high));
    }
    const lowest = Math.min(...places);
    for (const each of links) Object.assign(each, { from: each.from - lowest, to: each.to - lowest });
  } else {
    for (let to = shape === "layers" ? width : 1; to < size; to++) {
      const pick = { line: () => to - 1, any: () => below(to), layers: () => to - (to % width) - 1 - below(width) }[
        shape
      ];
      for (const from of new Set(Array.from({ length: 1 + below(2 * suppliers - 1) }, pick)))
        if (!rare()) link(from, to);
    }
  }

  const inputs = Array.from({ length: size }, () => []);
  for (const { from, to } of links) inputs[to].push(from);
  const feeds = new Set(links.map(({ from }) => from));
  const stages = [];
  for (let index = 0; index < size; index++) {
    const built = inputs[index].reduce((sum, from) => sum + stages[from].holding, 0);
    const holding = 0.2 + 2 * random() + (shape === "layers" ? built : built / (inputs[index].length || 1));
    const sells = feeds.has(index) ? rare() : !rare();
    stages.push(
      stage(`S${index}`, {
        leadTime: time(longest),
        holding: rare() ? below(2) * random() : holding,
        ...(sells && { demand: 100, demandSd: 5 + 50 * random() }),
        maxServiceTime: below(2) * time(longest / 2),
        mustStock: rare(),
        inboundServiceTime: rare() ? time(longest) : 0,
        serviceLevel: rare() ? [0.5, 0.8, 0.99][below(3)] : undefined,
      }),
    );
  }
  return { stages, links };
}

/** A network as the two tables that the function takes. */
export function asTables({ stages, links }) {
  return [
    [
      ["Stage", "Lead time", "Holding", "Demand", "Demand SD", "Max service time"],
      ...stages.map((s) => [s.name, s.leadTime, s.holding, s.demand, s.demandSd, s.maxServiceTime]),
    ],
    [["From", "To", "Units"], ...links.map(({ from, to, units }) => [stages[from].name, stages[to].name, units])],
  ];
}

/** The battery chain of Wang's Table 56, with a holding cost of 25% a year. A year has 260 days. */
export function batteryChain({ perDay = false, savings = {} } = {}) {
  const stages = [];
  const links = [];
  const add = (name, leadTime, cost, more = {}) =>
    stages.push(stage(name, { leadTime, holding: (0.25 * cost) / (perDay ? 260 : 1), ...more })) - 1;
  const tier = (name) => ({ tier: name, commitmentSaving: savings[name] ?? 0 });
  const link = (from, to) => links.push({ from, to, units: 1 });

  const bulk = add("Bulk battery mfg.", 5, 0.59);
  link(add("EMD", 2, 0.13), bulk);
  link(add("Spun zinc", 2, 0.05), bulk);
  link(add("Separator", 2, 0.02), bulk);
  link(add("Nail wire", 24, 0.02), bulk);
  link(add("Label", 28, 0.06), bulk);
  link(add("Other Materials", 1, 0.24), bulk);
  // prettier-ignore
  const products = [
    ["A", 0.16, 11, 0.82, [[4, 0.82, 67226, 109308], [6, 0.84, 43422, 67236], [5, 0.83, 65638, 119901]]],
    ["B", 0.24, 11, 0.95, [[4, 0.96, 15765, 34079], [6, 0.96, 16350, 39552], [8, 0.98, 10597, 23277]]],
    ["C", 0.36, 9, 1.19, [[4, 1.2, 6416, 14125], [4, 1.2, 5536, 11213], [6, 1.25, 3519, 6576]]],
  ];
  for (const [product, packagingCost, packTime, packCost, centres] of products) {
    const pack = add(`Pack SKU ${product}`, packTime, packCost, tier("Pack"));
    link(bulk, pack);
    link(add(`Packaging ${product}`, 28, packagingCost), pack);
    centres.forEach(([leadTime, cost, demand, demandSd], at) => {
      const name = `${["East", "Central", "West"][at]} DC ${product}`;
      link(pack, add(name, leadTime, cost, { demand, demandSd, ...tier("DC") }));
    });
  }
  return { stages, links };
}
