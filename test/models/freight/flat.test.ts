import { SINGLE_LINK_OPTIMAL } from "../../../functions";
import { formatTariff, parseTariff } from "../../../functions/cells/tariff-text";
import { bestSchedule } from "../../../src/models/freight";
import { freightCharge } from "../../../src/shared/tariff";
import { column, expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";
import { plainCharge, plainCost, randomFlatTariff, randomIntervals, randomProducts } from "./support";

const problems = Array.from({ length: 120 }, (_, index) => {
  const random = seededRandom(1000 * Number(process.env.SEED ?? 1) + index);
  const link = {
    tariff: randomFlatTariff(random),
    products: randomProducts(random, 1 + (index % 3)),
    consolidation: index % 2 ? "period" : "frequency",
  };
  return { link, intervals: randomIntervals(random, 2 + (index % 2)) };
});

test("a flat tariff charges what its description says, and its text reads back", () => {
  const volumes = Array.from({ length: 200 }, (_, step) => step / 2);
  for (const { link } of problems) {
    const { tariff } = link;
    expect(volumes.filter((volume) => freightCharge(tariff, volume) !== plainCharge(tariff, volume))).toEqual([]);
    expect(parseTariff(formatTariff(tariff), "tariff")).toEqual(tariff);
  }
});

test("no common interval is cheaper, on a grid that holds every edge of a band", () => {
  for (const { link } of problems) {
    const flow = link.products.reduce((sum, { demand, volume }) => sum + demand * volume, 0);
    const holding = link.products.reduce((sum, { demand, holding }) => sum + demand * holding, 0);
    const costAt = (load) => (plainCharge(link.tariff, load) * flow) / load + (holding * load) / flow / 2;
    const best = bestSchedule(link);
    const least = Math.min(...Array.from({ length: 1600 }, (_, step) => costAt((step + 1) / 2)));
    expect(best.totalCost).toBeLessThan(least * (1 + 1e-7));
    expectClose(best.totalCost, costAt(best.intervals[0] * flow), 1e-7);
  }
});

test("no split of the products between the intervals is cheaper, and the optimum is proven", () => {
  for (const { link, intervals } of problems) {
    const best = bestSchedule(link, intervals);
    const random = seededRandom(1);
    const trial = () =>
      link.products.flatMap((product) => {
        const share = Math.round(8 * random()) / 8;
        const any = () => intervals[Math.floor(random() * intervals.length)];
        return [share, 1 - share].map((part) => ({ product, interval: any(), share: part }));
      });
    expect(best.gap).toBe(0);
    expect(best.totalCost).toBeLessThan(
      Math.min(...Array.from({ length: 120 }, () => plainCost(link, trial()))) * (1 + 1e-8),
    );
    expectClose(best.totalCost, plainCost(link, best.lines), 1e-8);
  }
});

describe("notes", () => {
  const products = [
    ["Product", "Demand", "Volume", "Holding"],
    ["Fan", 10, 1, 1],
  ];
  const notesFor = (tariff, ...intervals) => SINGLE_LINK_OPTIMAL(products, tariff, "notes", column(...intervals))[0][0];

  // An interval T costs fixed / T + 10 + 5·T.
  test("say what an interval beyond the allowed ones would save, and are quiet if none would", () => {
    expect(notesFor("1 from 0; fixed 320", 1, 2)).toBe(
      "The plan uses the longest interval allowed. Allowing an interval of 8 would save 90 per period (50%).",
    );
    expect(notesFor("1 from 0; fixed 20", 4, 8)).toMatch(
      /shortest interval allowed. Allowing an interval of 2 would save 5 per/,
    );
    expect(notesFor("1 from 0; fixed 1.25", 1, 2)).toMatch(/Shipping everything every 0.5 periods would save 1.25 per/);
    expect(notesFor("1 from 0; fixed 20", 1, 2)).toBe("");
  });

  test("name a rate of 0, which may be a blank", () => {
    expect(notesFor("0 from 0; fixed 20", 1, 2, 4)).toMatch(/rate of 0 from 0/);
    expect(notesFor("1 from 0; 0 from 80; fixed 20; truck 100 at 100", 1, 2, 4)).toBe("");
  });
});
