// Wang, section III.6. Its holding rates are per year at each end, and its year has 50 weeks.
import { bestSchedule, modeOf, priceIntervals } from "../../../src/models/freight";
import { expectClose } from "../../support/cells";
import { INCREMENTAL, TRUCKLOAD } from "./support";

const VOLUMES = [0.008, 0.016, 0.016, 0.04, 0.0032, 0.004];
const productsOf = (demands, rates) =>
  VOLUMES.map((volume, at) => ({ name: at + 1, demand: demands[at], volume, holding: (2 * rates[at]) / 50 }));
const table3 = (rates, consolidation = "period") => ({
  products: productsOf([250, 125, 125, 50, 625, 500], rates),
  tariff: INCREMENTAL,
  consolidation,
});
const table4 = (demand) => ({
  products: productsOf(Array(6).fill(demand), [0.5, 1, 2, 5, 3, 4]),
  tariff: TRUCKLOAD,
  consolidation: "frequency",
});

// Scenario 6 is left out: its printed rates do not give its printed costs.
test.each([
  [1, [0.56, 1.2, 2.96, 6, 2.13, 2.9], 33_530, 33_392, 33_530],
  [2, [0.52, 0.88, 2.8, 4.8, 2.21, 3.7], 34_360, 33_836, 33_900],
  [3, [0.68, 1.2, 1.6, 6.4, 3.12, 2.72], 34_450, 33_957, 34_020],
  [4, [0.44, 1.2, 1.76, 5.8, 2.37, 3.34], 34_220, 33_644, 33_580],
  [5, [0.36, 0.8, 2.72, 4.4, 2.77, 4.68], 35_120, 34_824, 34_420],
  [7, [0.36, 1.12, 2.64, 4.8, 3.54, 3.8], 35_210, 34_936, 34_660],
  [8, [0.68, 0.64, 2.88, 5.8, 3.46, 2.56], 34_640, 34_210, 34_390],
  [9, [0.68, 1.6, 2.88, 6, 3.28, 3.46], 35_110, 34_812, 35_080],
  [10, [0.4, 0.88, 1.92, 5.4, 3.62, 3.78], 35_170, 34_887, 34_380],
])("Table 3, scenario %i: Model I reproduces, and Models 0 and II are matched or beaten", (_, rates, ...printed) => {
  const found = [
    bestSchedule(table3(rates, "together"), [1, 2, 4]),
    bestSchedule(table3(rates)),
    bestSchedule(table3(rates), [1, 2, 4]),
  ].map(({ totalCost }) => 50 * totalCost);
  expectClose(found[1], printed[1], 4e-4);
  expect(found[0]).toBeLessThan(printed[0] * 1.0004);
  // Most rows print the freight of their schedule 125 too high.
  expectClose(found[2], printed[2], 0.004);
  expect(found[2]).toBeLessThan(printed[2] * 1.0004);
});

test("Table 3: the schedule (4, 4, 4, 4, 1, 1) is best in scenario 5, and costs 27,225 in freight", () => {
  const link = table3([0.36, 0.8, 2.72, 4.4, 2.77, 4.68]);
  expect(bestSchedule(link, [1, 2, 4]).lines.map(({ interval }) => interval)).toEqual([4, 4, 4, 4, 1, 1]);
  const { holdingCost, freightCost } = priceIntervals(link, [4, 4, 4, 4, 1, 1]);
  expectClose(50 * holdingCost, 7070, 4e-4);
  expectClose(50 * freightCost, 27_225);
});

test.each([
  [750, 98_676, 101_625],
  [800, 104_447, 106_775],
  [900, 115_989, 122_303],
  [950, 121_760, 130_101],
  [1100, 139_071, 151_625],
  [1150, 144_841, 155_229],
  [1200, 150_612, 162_459],
])("Table 4, demand %i: Model III reproduces, and Model IV is matched or just beaten", (demand, third, fourth) => {
  const common = bestSchedule(table4(demand));
  expectClose(50 * common.totalCost, third, 4e-4);
  expect(modeOf(common)).toBe("full truck");
  const yearly = 50 * bestSchedule(table4(demand), [1, 2, 4, 6, 12]).totalCost;
  expectClose(yearly, fourth, 0.0015);
  expect(yearly).toBeLessThan(fourth + 1);
});

test("Table 4, scenario 2: the first product is split so that a truck leaves full every week", () => {
  const [weekly, rest, ...others] = bestSchedule(table4(800), [1, 2, 4, 6, 12]).lines;
  expect([weekly.interval, rest.interval, others.map(({ interval }) => interval)]).toEqual([1, 6, [1, 1, 1, 1, 1]]);
  expectClose(weekly.share, 0.725);
  expectClose(rest.share, 0.275);
});

test.each([
  ["part load", 400, (d, h) => Math.sqrt(2 * h * d * 100) + 34 * d],
  ["full truck", 0.01, (d, h) => (d * 1800) / 68 + (68 * h) / 2],
])("Table 2: a %s costs what its closed form says", (mode, holding, closedForm) => {
  const best = bestSchedule({ ...table4(0), products: [{ name: "A", demand: 10, volume: 1, holding }] });
  expect(modeOf(best)).toBe(mode);
  expectClose(best.totalCost, closedForm(10, holding));
});
