import { SINGLE_LINK_COST, SINGLE_LINK_OPTIMAL } from "../../functions";
import { column, expectClose, records } from "../support/cells";

const TARIFF = "34 from 0; fixed 100; truck 68 at 1800";
const HEADER = ["Product", "Demand", "Volume", "Holding"];
const PRODUCTS = [HEADER, ["Sand", 10, 1, 0.2], [42, 30, 2, 40]];

test("the report has a line for each part of a split product, then the totals", () => {
  const [weekly, rest, other, total] = records(SINGLE_LINK_OPTIMAL(PRODUCTS, TARIFF, "all", [[1, 34]], "frequency"));
  expect([weekly, rest, other].map(({ product, interval }) => [product, interval])).toEqual([
    ["Sand", 1],
    ["Sand", 34],
    [42, 1],
  ]);
  expectClose(weekly.share, 0.8);
  expectClose(rest.quantity, 68);
  expectClose(total.freight_cost, (1800 * 70) / 68);
  expectClose(total.holding_cost, 600 + 0.8 + 6.8);
  expectClose(total.line_holding_cost, total.holding_cost);
  expectClose(total.shipment_volume, 68);
  expect(total).toMatchObject({ product: "Total", common_interval: "", mode: "full truck", gap: 0 });
  expect(total.notes).toMatch(/^The plan uses the shortest interval allowed\. [^%]*\(0.966%\)\.$/);
});

test("the best common interval, priced, gives the same fields", () => {
  const fields = "common_interval,total_cost,holding_cost,freight_cost,shipment_volume,mode";
  const best = SINGLE_LINK_OPTIMAL(PRODUCTS, TARIFF, fields);
  expect(SINGLE_LINK_COST(best[0][0], PRODUCTS, TARIFF, fields)).toEqual(best);
  expect(SINGLE_LINK_OPTIMAL(PRODUCTS, TARIFF, fields, column(0, "", null), 0)).toEqual(best);
});

test("a column of rules is a what-if table", () => {
  const costs = SINGLE_LINK_COST(column(2, 1), PRODUCTS, TARIFF, "freight_cost", column("period", "Frequency"));
  expect(costs).toEqual(column((1800 + 1800 + 100 + 34 * 12) / 2, 1800 + (100 + 34 * 20) / 2));
});

test("holding may be given for each end, and intervals may have a heading, blanks and text", () => {
  const ends = [
    ["SKU", "Buyer holding", "Demand", "Vendor holding", "Volume (m³)"],
    ["Sand", 0.125, 10, 0.075, 1],
    [42, 25, 30, 15, 2],
  ];
  const messy = SINGLE_LINK_COST(column("Interval", "2", 0, " 1 ", null), ends, TARIFF);
  expect(messy).toEqual(SINGLE_LINK_COST([[2, 1]], PRODUCTS, TARIFF));
});

test("a truck dearer than its rates, and holding that dwarfs freight, earn notes", () => {
  expect(SINGLE_LINK_COST(1, PRODUCTS, "1 from 0; truck 68 at 100", "notes")[0][0]).toMatch(/truck costs 100, more/);
  expect(SINGLE_LINK_COST(1, PRODUCTS, "0.1 from 0", "notes")[0][0]).toMatch(/same period/);
});

const many = (count) => [HEADER, ...Array.from({ length: count }, (_, at) => [`P${at}`, 1, 1, 1])];
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

test.each([
  [() => SINGLE_LINK_COST([1, 2, 3], PRODUCTS, TARIFF), /3 values above 0, but .* one for each \(2\)/],
  [() => SINGLE_LINK_COST([0, 2], PRODUCTS, TARIFF), /intervals, cell 1 is 0, but must be above 0/],
  [() => SINGLE_LINK_COST(0, PRODUCTS, TARIFF), /intervals is 0/],
  [() => SINGLE_LINK_COST(["2 or 3", 1], PRODUCTS, TARIFF), /cell 1 is "2 or 3"/],
  [() => SINGLE_LINK_COST([1, 2], PRODUCTS, TARIFF, "", "together"), /must have one when consolidation is "together"/],
  [() => SINGLE_LINK_COST([1, 2.5], PRODUCTS, TARIFF), /is 2.5, but must be a whole number of periods/],
  [() => SINGLE_LINK_OPTIMAL(PRODUCTS, TARIFF, "", [1, 2.5]), /intervals, cell 2 is 2.5, but must be a whole number/],
  [() => SINGLE_LINK_OPTIMAL(PRODUCTS, TARIFF, "", upTo(13)), /13 different intervals, but the limit is 12/],
  [() => SINGLE_LINK_OPTIMAL(many(20_001), TARIFF), /limit is 20,000/],
  [() => SINGLE_LINK_OPTIMAL([HEADER, ["A", 0, 1, 1]], TARIFF), /products has nothing to ship/],
  [() => SINGLE_LINK_OPTIMAL([HEADER, ["A", 1, -1, 1]], TARIFF), /row "A": Volume is -1/],
  [
    () => SINGLE_LINK_OPTIMAL([HEADER.with(3, "Buyer holding"), ["A", 1, 1, 1]], TARIFF),
    /both Vendor holding and Buyer/,
  ],
  [
    () =>
      SINGLE_LINK_OPTIMAL(
        [
          [...HEADER, "Vendor holding", "Buyer holding"],
          ["A", 1, 1, 5, 1, 2],
        ],
        TARIFF,
      ),
    /row "A": Holding is 5, but must be Vendor holding plus Buyer holding \(3\)/,
  ],
])("bad input %# is refused by name", (call, message) => {
  expect(call).toThrow(message);
});

test("a product whose volume happens to be the sum of its neighbours' is no total", () => {
  const [demands, volumes] = [
    [9.6, 4, 8.7, 8.3, 8.5, 4.2, 4.1],
    [0.5, 2, 1.2, 4, 0.3, 8, 0.5],
  ];
  const rows = demands.map((demand, at) => [`P${at + 1}`, demand, volumes[at], [0.15, 0.45, 0.06, 1.15][at % 4]]);
  const products = [["Product", "Demand", "Volume", "Holding"], ...rows];
  expect(SINGLE_LINK_OPTIMAL(products, "incremental; 1 from 0; fixed 40", "notes")).toEqual([[""]]);
});
