import { bestSchedule, notesOnSchedule, priceIntervals } from "../../../src/models/freight";
import { expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";
import { INCREMENTAL, plainCost, plainProgramCost, randomIntervals, randomProducts } from "./support";
import { randomTariff, tariffOf, TRUCKLOAD } from "./support";

const FIRST_SEED = 1000 * Number(process.env.SEED ?? 1);

/** Seeded problems of every kind of tariff, under the two rules that let intervals differ. */
function problems(count, mostProducts, intervalCount, flow?) {
  return Array.from({ length: count }, (_, index) => {
    const random = seededRandom(FIRST_SEED + index);
    const tariff = randomTariff(random);
    const products = randomProducts(random, Math.ceil(random() * mostProducts), flow);
    const link = { tariff, products, consolidation: index % 2 ? "period" : "frequency" };
    return { link, intervals: randomIntervals(random, intervalCount) };
  });
}
const scaled = (link, change) => ({ ...link, products: link.products.map((each) => ({ ...each, ...change(each) })) });
const notes = (schedule) => notesOnSchedule(schedule).filter(Boolean).join(" ");
const oneProduct = (demand, holding, tariff) => ({
  products: [{ name: "A", demand, volume: 1, holding }],
  tariff,
  consolidation: "period",
});

describe("on given intervals", () => {
  test("no way of placing whole or half products is cheaper, and the lines cost what is reported", () => {
    for (const { link, intervals } of problems(80, 3, 3)) {
      const best = bestSchedule(link, intervals);
      let plans = [[]];
      for (const product of link.products) {
        const half = (interval) => ({ product, interval, share: 0.5 });
        const ways = intervals.flatMap((first, at) => intervals.slice(at).map((second) => [first, second].map(half)));
        plans = plans.flatMap((lines) => ways.map((way) => [...lines, ...way]));
      }
      expect(best.gap).toBe(0);
      expect(best.totalCost).toBeLessThan(Math.min(...plans.map((lines) => plainCost(link, lines))) * (1 + 1e-9));
      expectClose(best.totalCost, plainCost(link, best.lines));
    }
  });

  test("the cost is that of the plain program over every product, solved by HiGHS", async () => {
    for (const { link: round, intervals } of problems(24, 6, 3)) {
      // The program lets a load exactly on an upward jump pay the lower charge, so the flow is moved off round figures.
      const link = scaled(round, ({ demand }) => ({ demand: demand * 1.00137 }));
      expectClose(bestSchedule(link, intervals).totalCost, await plainProgramCost(link, intervals), 1e-6);
    }
  });

  test("every product ships in full, and a higher holding cost per volume never ships less often", () => {
    for (const { link, intervals } of problems(40, 30, 5)) {
      const { lines } = bestSchedule(link, intervals);
      const shipped = link.products.map((each) =>
        lines.reduce((sum, { product, share }) => sum + (product === each ? share : 0), 0),
      );
      expect(shipped.filter((share) => Math.abs(share - 1) > 1e-14)).toEqual([]);
      const ranked = lines.toSorted((a, b) => b.product.holding - a.product.holding || a.interval - b.interval);
      expect(ranked.map(({ interval }) => interval)).toEqual(
        lines.map(({ interval }) => interval).sort((a, b) => a - b),
      );
    }
  });

  test.each([3, 300, 300_000])("at a flow of %i, more intervals never cost more, and the optimum is proven", (flow) => {
    for (const { link, intervals } of problems(40, 10, 5, flow)) {
      const best = bestSchedule(link, intervals);
      expect(best.gap).toBe(0);
      expect(best.totalCost).toBeLessThan(bestSchedule(link, intervals.slice(1)).totalCost * (1 + 1e-7));
      const together = bestSchedule({ ...link, consolidation: "together" }, intervals);
      expect(together.intervals).toHaveLength(1);
      expect(best.totalCost).toBeLessThanOrEqual(together.totalCost);
    }
  });

  test("changing the time unit, the volume unit and the currency only rescales the cost", () => {
    for (const { link, intervals } of problems(40, 8, 4)) {
      const [days, litres, cents] = [7, 1000, 100];
      const { kind, breaks, fixedCharge, minimumCharge, truck } = link.tariff;
      const tariff = {
        kind,
        breaks: breaks.map(({ from, rate, minimum = 0 }) => ({
          from: from * litres,
          rate: (rate * cents) / litres,
          minimum: minimum * cents,
        })),
        fixedCharge: fixedCharge * cents,
        minimumCharge: minimumCharge * cents,
        truck: truck && { capacity: truck.capacity * litres, cost: truck.cost * cents },
      };
      const converted = scaled({ ...link, tariff }, ({ demand, volume, holding }) => ({
        demand: demand / days,
        volume: volume * litres,
        holding: (holding * cents) / days,
      }));
      const inDays = intervals.map((weeks) => weeks * days);
      expectClose(
        bestSchedule(converted, inDays).totalCost,
        (bestSchedule(link, intervals).totalCost * cents) / days,
        1e-7,
      );
      expectClose(bestSchedule(converted).totalCost, (bestSchedule(link).totalCost * cents) / days);
    }
  });

  test("20,000 products cost the same as the 50 that they are slices of, on 12 intervals", () => {
    const few = randomProducts(seededRandom(5), 50, 75).map((each) => ({ ...each, holding: each.holding / 4 }));
    const many = few.flatMap((each) => Array.from({ length: 400 }, () => ({ ...each, demand: each.demand / 400 })));
    const intervals = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    const [whole, sliced] = [few, many].map((products) =>
      bestSchedule({ products, tariff: TRUCKLOAD, consolidation: "period" }, intervals),
    );
    expect([whole.gap, sliced.gap, whole.intervals.length > 1]).toEqual([0, 0, true]);
    expectClose(sliced.totalCost, whole.totalCost, 1e-8);
  });

  test("a search cut short reports a gap that covers the optimum, with a note, the same on every run", () => {
    const products = randomProducts(seededRandom(2), 40, 9).map((each) => ({ ...each, holding: each.holding / 2 }));
    const link = { products, tariff: INCREMENTAL, consolidation: "period" };
    const intervals = [1, 2, 3, 4, 5, 6, 7, 8];
    const [optimum, short] = [bestSchedule(link, intervals), bestSchedule(link, intervals, 5e-5)];
    expect(optimum.gap).toBe(0);
    expect(short.gap).toBeGreaterThan(0);
    expect(short.totalCost * (1 - short.gap)).toBeLessThanOrEqual(optimum.totalCost);
    expect(notes(short)).toMatch(/stopped before a proof/);
    expect(bestSchedule(link, intervals, 5e-5)).toEqual(short);
  });

  test("thousands of trucks a period still leave exactly full", () => {
    const tariff = tariffOf([[0, 100]], { fixedCharge: 100, truck: { capacity: 1.7, cost: 30 } });
    const { totalCost, gap } = bestSchedule({ ...oneProduct(7258.25 * 1.7, 0.001, tariff) }, [1, 3, 4]);
    expect(gap).toBe(0);
    expectClose(totalCost, 7258.25 * 30 + (0.001 * 1.7 * (7258 + 0.25 * 4)) / 2, 1e-12);
  });

  test("a product without volume takes the shortest interval, and one without demand gets a line", () => {
    const products = [
      { name: "Bulk", demand: 10, volume: 1, holding: 0.01 },
      { name: "Licence", demand: 5, volume: 0, holding: 9 },
      { name: "Dormant", demand: 0, volume: 1, holding: 1 },
    ];
    const { lines, totalCost } = bestSchedule({ products, tariff: TRUCKLOAD, consolidation: "period" }, [1, 4]);
    expect(lines.map(({ interval, share }) => [interval, share])).toEqual([
      [4, 1],
      [1, 1],
      [4, 1],
    ]);
    expectClose(totalCost, 340 + 100 / 4 + 0.2 + 22.5);
  });
});

describe("on a free common interval", () => {
  test("no interval on a fine grid is cheaper, and pricing the answer gives the same total", () => {
    for (const { link } of problems(120, 4, 1)) {
      const best = bestSchedule(link);
      const costAt = (interval) =>
        plainCost(
          { ...link, consolidation: "together" },
          link.products.map((product) => ({ product, interval, share: 1 })),
        );
      const grid = Array.from({ length: 400 }, (_, step) => costAt(0.01 * 1.025 ** step));
      expect(best.totalCost).toBeLessThan(Math.min(...grid) * (1 + 1e-7));
      expectClose(best.totalCost, costAt(best.intervals[0] || 1e-7), 1e-6);
    }
  });

  test("a load stops just under a break where the rate rises", () => {
    const best = bestSchedule(
      oneProduct(
        10,
        0.1,
        tariffOf(
          [
            [0, 1],
            [20, 9],
          ],
          { kind: "all-units", fixedCharge: 50 },
        ),
      ),
    );
    expectClose(best.intervals[0], 2, 1e-7);
    expectClose(best.totalCost, 25 + 10 + 1, 1e-7);
    expect(notes(best)).toMatch(/just under/);
  });

  test("a flat rate is best shipped continuously, with a note", () => {
    const best = bestSchedule(oneProduct(10, 1, tariffOf([[0, 3]])));
    expect([best.intervals, best.totalCost]).toEqual([[0], 30]);
    expect(notes(best)).toMatch(/as often as you can/);
  });

  test("free holding fills a truck, and without a truck has no best interval", () => {
    const best = bestSchedule(oneProduct(17, 0, TRUCKLOAD));
    expect([best.intervals, notes(best)]).toEqual([[4], ""]);
    expect(() => bestSchedule(oneProduct(17, 0, { ...TRUCKLOAD, truck: undefined }))).toThrow(/Holding is 0/);
  });
});

test("given intervals cost what walking the calendar costs", () => {
  for (const { link, intervals } of problems(60, 6, 6)) {
    const given = intervals.slice(0, link.products.length);
    const { lines, holdingCost, freightCost, totalCost } = priceIntervals(link, given);
    expect(lines.map(({ interval }) => interval)).toEqual(given);
    expectClose(totalCost, plainCost(link, lines));
    expect(holdingCost + freightCost).toBe(totalCost);
  }
});
