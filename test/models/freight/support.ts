import { minimize, Program } from "../../support/milp";

export const tariffOf = (rates, rest = {}) => ({
  kind: "incremental",
  breaks: rates.map(([from, rate]) => ({ from, rate })),
  fixedCharge: 0,
  minimumCharge: 0,
  ...rest,
});

// prettier-ignore
export const INCREMENTAL = tariffOf([[0, 45], [10, 38], [20, 32], [30, 28], [50, 0]], { fixedCharge: 80, truck: { capacity: 68, cost: 1790 } });
export const TRUCKLOAD = tariffOf([[0, 34]], { fixedCharge: 100, truck: { capacity: 68, cost: 1800 } });

/** Either kind, with rates that fall or wander, and any of a fixed charge, minimums and a cheap or dear truck. */
export function randomTariff(random) {
  const kind = random() < 0.5 ? "incremental" : "all-units";
  const wanders = random() < 0.4;
  const hasMinimums = kind === "all-units" && random() < 0.2;
  const breaks = [];
  for (let count = 1 + Math.floor(random() * 4), from = 0, rate = 50; count > 0; count--) {
    breaks.push({ from, rate, ...(hasMinimums ? { minimum: Math.ceil(random() * 600) } : {}) });
    from += Math.ceil(random() * 15);
    rate = Math.round(rate * (0.6 + random() * (wanders ? 0.9 : 0.4)));
  }
  const sometimes = (most) => (random() < 0.6 ? Math.ceil(random() * most) : 0);
  const capacity = 10 + Math.ceil(random() * 40);
  const truck = random() < 0.7 ? { truck: { capacity, cost: Math.round(capacity * (20 + random() * 35)) } } : {};
  return { kind, breaks, fixedCharge: sometimes(150), minimumCharge: sometimes(300), ...truck };
}

/** Prices by band that mostly rise, with or without a last band's end, fixed and minimum charges and a truck. */
export function randomFlatTariff(random) {
  const breaks = [];
  let from = 0;
  for (let count = 1 + Math.floor(random() * 4), rate = 20 + Math.ceil(random() * 60); count > 0; count--) {
    breaks.push({ from, rate });
    from += Math.ceil(random() * 8);
    rate = Math.round(rate * (0.8 + random()));
  }
  const sometimes = (most) => (random() < 0.5 ? Math.ceil(random() * most) : 0);
  const truck =
    random() < 0.3 ? { truck: { capacity: 10 + Math.ceil(random() * 40), cost: 100 + sometimes(600) } } : {};
  const end = random() < 0.8 ? { largestParcel: from } : {};
  return { kind: "flat", breaks, fixedCharge: sometimes(200), minimumCharge: sometimes(900), ...end, ...truck };
}

function plainFlatPrice(bands, largestParcel = Infinity, volume) {
  let price = 0;
  for (; volume > largestParcel + 1e-8; volume -= largestParcel) price += bands.at(-1).rate;
  return (
    price +
    Math.min(...bands.filter(({ from, to }) => from < volume + 1e-8 && volume < to + 1e-8).map(({ rate }) => rate))
  );
}

/** Half of the lists have round figures, so that loads land exactly on breaks and products tie. */
export function randomProducts(random, count, flow = 5 + 60 * random() ** 2) {
  const round = random() < 0.5 && count < 20 ? Math.ceil : (value) => value;
  return Array.from({ length: count }, (_, index) => ({
    name: `P${index + 1}`,
    demand: round((2 * flow * random()) / count) * 4,
    volume: 0.25,
    holding: round(Math.exp(6 * random() - 2)) / 8,
  }));
}

export function randomIntervals(random, count) {
  const pool = [1, 2, 3, 4, 5, 6, 8, 12];
  return Array.from({ length: count }, () => pool.splice(Math.floor(random() * pool.length), 1)[0]);
}

/** The charge for a shipment, written from its description and sharing no code with the product. */
export function plainCharge({ kind, breaks, fixedCharge, minimumCharge, truck, largestParcel }, volume) {
  const trucks = truck ? Math.floor(volume / truck.capacity + 1e-9) : 0;
  const rest = volume - trucks * (truck?.capacity ?? 0);
  const forTrucks = trucks * (truck?.cost ?? 0);
  if (rest <= 1e-9 * (truck?.capacity ?? 0)) return forTrucks;
  const bands = breaks.map((band, at) => ({ minimum: 0, ...band, to: breaks[at + 1]?.from ?? Infinity }));
  const byRates =
    kind === "flat"
      ? fixedCharge + plainFlatPrice(bands, largestParcel, rest)
      : kind === "incremental"
        ? bands.reduce((sum, { from, to, rate }) => sum + rate * Math.max(Math.min(rest, to) - from, 0), fixedCharge)
        : Math.min(
            ...bands
              .filter(({ to }) => to > rest + 1e-12)
              .map(({ from, rate, minimum }) => Math.max(fixedCharge + rate * Math.max(rest, from), minimum)),
          );
  return forTrucks + Math.min(Math.max(byRates, minimumCharge), truck?.cost ?? Infinity);
}

/** Walks the calendar to find each kind of shipment, as [the intervals it carries, times per period]. */
function calendar(intervals, consolidation) {
  if (consolidation !== "period") return intervals.map((interval) => [[interval], 1 / interval]);
  const counts = new Map();
  let period = 0;
  do {
    const due = intervals.filter((interval) => period % interval === 0).join();
    if (due) counts.set(due, (counts.get(due) ?? 0) + 1);
    period++;
  } while (intervals.some((interval) => period % interval !== 0));
  return [...counts].map(([due, count]) => [due.split(",").map(Number), count / period]);
}

export function plainCost({ tariff, consolidation }, lines) {
  const quantity = ({ product, share, interval }) => product.demand * share * interval;
  let cost = lines.reduce((sum, line) => sum + (line.product.holding * quantity(line)) / 2, 0);
  for (const [due, frequency] of calendar([...new Set(lines.map(({ interval }) => interval))], consolidation)) {
    const aboard = lines.filter(({ interval }) => due.includes(interval));
    const load = aboard.reduce((sum, line) => sum + line.product.volume * quantity(line), 0);
    cost += frequency * plainCharge(tariff, load);
  }
  return cost;
}

/** The thesis's mixed-integer program over every product, extended to any tariff and solved by HiGHS. */
export async function plainProgramCost({ products, tariff, consolidation }, intervals) {
  const { kind, breaks, fixedCharge, minimumCharge, truck } = tariff;
  const program = new Program();
  const loads = new Map(intervals.map((interval) => [interval, []]));
  for (const { demand, volume, holding } of products) {
    const shares = intervals.map((interval) => program.variable({ cost: (holding * demand * interval) / 2 }));
    intervals.forEach((interval, at) => loads.get(interval).push([shares[at], demand * volume * interval]));
    program.constrain(
      shares.map((share) => [share, 1]),
      { min: 1, max: 1 },
    );
  }

  const flow = products.reduce((sum, { demand, volume }) => sum + demand * volume, 0);
  for (const [due, frequency] of calendar(intervals, consolidation)) {
    const most = truck?.capacity ?? flow * Math.max(...due);
    const room = truck ? [[program.variable({ cost: frequency * truck.cost, integer: true }), -truck.capacity]] : [];
    let below = 0;
    const picks = breaks.map(({ from, rate, minimum = 0 }, at) => {
      const to = breaks[at + 1]?.from ?? Infinity;
      const [pick, volume, charge] = [program.binary(), program.variable(), program.variable({ cost: frequency })];
      const fixed = fixedCharge + (kind === "incremental" ? below - rate * from : 0);
      below += rate * (to - from);
      const least = Math.max(minimumCharge, minimum, fixed + rate * from);
      program.constrain(
        [
          [volume, 1],
          [pick, -Math.min(to, most)],
        ],
        { max: 0 },
      );
      program.constrain(
        [
          [charge, 1],
          [pick, -fixed],
          [volume, -rate],
        ],
        { min: 0 },
      );
      program.constrain(
        [
          [charge, 1],
          [pick, -least],
        ],
        { min: 0 },
      );
      room.push([volume, -1]);
      return [pick, 1];
    });
    program.constrain(picks, { max: 1 });
    program.constrain([...due.flatMap((interval) => loads.get(interval)), ...room], { max: 0 });
  }
  const { objective } = await minimize(program, { mip_feasibility_tolerance: 1e-8 });
  return objective;
}
