import { SAFETY_STOCK_PLACEMENT } from "../../functions";
import { asTables, randomNetwork } from "../models/placement/networks";
import { column, expectClose, records } from "../support/cells";

const CHI = 1.6448536269514722;
const HEADER = ["Stage", "Lead time", "Holding", "Demand", "Demand SD"];
const STAGES = [HEADER, ["Press", 5, 2.9, "", ""], ["Store", 4, 3, 10, 4]];
const links = (...rows) => [["From", "To"], ...rows];
const LINKS = links(["Press", "Store"]);
const withColumn = (title, ...cells) => STAGES.map((row, at) => [...row, [title, ...cells][at]]);
const all = (stages, linkTable = LINKS) => records(SAFETY_STOCK_PLACEMENT(stages, linkTable, 0.95, "all"));

test("a report has a row a stage and a Total row", () => {
  const [press, store, total] = records(SAFETY_STOCK_PLACEMENT(STAGES, LINKS, 0.95));
  expect(press).toMatchObject({ stage: "Press", service_time: 5, net_time: 0, safety_stock: 0, commitment: "" });
  expectClose(store.safety_stock, CHI * 4 * 3);
  expectClose(store.base_stock, CHI * 4 * 3 + 90);
  expect(total).toMatchObject({ stage: "Total", gap: 0, notes: "" });
  expectClose(total.total_cost, 3 * CHI * 4 * 3);
  expectClose(total.stage_cost, total.total_cost);
});

test("the optional columns bind", () => {
  expect(all(withColumn("Must stock", "yes", ""))[0]).toMatchObject({ service_time: 0, net_time: 5 });
  expect(all(withColumn("Inbound service time", 7, ""))[1]).toMatchObject({ inbound_service_time: 12, net_time: 16 });
  expect(all(withColumn("Max service time", "", 2))[1]).toMatchObject({ service_time: 2, net_time: 7 });
  expectClose(all(withColumn("Service level", "", "99%"))[1].safety_stock, 2.3263478740408408 * 4 * 3);
});

test("a column of service levels is a what-if table", () => {
  const [[half], [usual], [bad]] = SAFETY_STOCK_PLACEMENT(STAGES, LINKS, column(0.5, 95, 0.3), "total_cost");
  expect(half).toBe(0);
  expectClose(usual, 3 * CHI * 4 * 3);
  expect(bad.message).toMatch(/^serviceLevel is 0.3, but must be at least 50%/);
});

test("tiers match in any case, and the report names the one that commits", () => {
  const stages = [
    [...HEADER, "Tier", "Commitment saving"],
    ["North", 2, 1, 100, 20, "Shops", 2],
    ["South", 3, 1, 80, 20, " shops", 2],
  ];
  const [north, south, total] = all(stages, links());
  expect(total.tier).toBe("Shops");
  expectClose(north.commitment, 100 - 20 * total.z);
  expectClose(south.commitment, 80 - 20 * total.z);
  expectClose(total.stage_cost + total.surplus_cost - total.commitment_saving, total.total_cost);
});

test("what may be a mistake earns a note", () => {
  expect(all(STAGES, [[""]]).at(-1).notes).toMatch(/No demand reaches "Press"/);
  expect(all(withColumn("Max service time", 1, "")).at(-1).notes).toMatch(/ignored at "Press"/);
  const [press, , total] = all(STAGES, links(["Press", "Store"], ["press", "Store"]));
  expect(press.pooled_demand).toBe(20);
  expect(total.notes).toMatch(/"Press" to "Store" more than once/);
});

test("a search that runs out of work says so", () => {
  const tables = asTables(randomNetwork(1, { size: 100, shape: "layers" }));
  const [[gap, notes]] = SAFETY_STOCK_PLACEMENT(...tables, 0.95, "gap,notes", 1e-4);
  expect(gap).toBeGreaterThan(0);
  const stated = Number(/up to ([\d.]+)%/.exec(notes)[1]) / 100;
  expect(stated).toBeGreaterThanOrEqual(gap);
  expect(stated).toBeLessThan(1.1 * gap);
});

test.each([
  [STAGES, links(["Press", "Store"], ["Store", "Press"]), /loop \("Press" → "Store" → "Press"\)/],
  [STAGES, links(["Store", "Store"]), /loop \("Store" → "Store"\)/],
  [STAGES, links(["Pres", "Store"], ["Mill", "Store"]), /From is "Pres".*Did you mean "Press"\? Also unknown: "Mill"/],
  [[...STAGES, ["press ", 1, 1, "", ""]], LINKS, /"press ?" is repeated/],
  [[HEADER, ["Store", -1, 3, 10, 4]], links(), /row "Store": Lead time is -1/],
  [[HEADER, ["Store", 1e200, 1e200, 10, 4]], links(), /row "Store".*too large/],
  [
    STAGES,
    [
      [...LINKS[0], "Units"],
      [...LINKS[1], 1e300],
    ],
    /demand that reaches "Press" is too large/,
  ],
])("bad input is refused by name (%#)", (stages, linkTable, message) => {
  expect(() => SAFETY_STOCK_PLACEMENT(stages, linkTable, 0.95)).toThrow(message);
});

test("a loop through 10,000 stages gets a short message", () => {
  const [stages, line] = asTables(randomNetwork(1, { size: 10_000, shape: "line" }));
  expect(() => SAFETY_STOCK_PLACEMENT(stages, [...line, ["S9999", "S0", 1]], 0.95)).toThrow(
    /"S19" → 9,980 more → "S0"/,
  );
});
