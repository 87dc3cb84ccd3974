import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

const PRODUCTS = [
  ["Air freight items"],
  ["SKU", "Annual usage", "Unit weight (kg)", "Unit cost", "Current interval (days)"],
  ["'00123", 3650, 0.5, 7.3, 7],
  ["'=1+1", 730, 2, 146, 7],
  ["<b>x</b>", 1825, 1, 3.65, 14],
];

/** A carrier's export: two lanes, bands in any order, each with its upper end and the minimum charge. */
const CARD = [
  ["Carrier", "dest_port_cd", "minm_wgh_qty", "max_wgh_qty", "minimum cost", "rate"],
  ["V1", "OSLO", 250, 99999.99, 150, 0.9],
  ["V1", "LIMA", 0, 99999.99, 20, 4],
  ["V1", "OSLO", 0.01, 99.99, 150, 1.6],
  ["V1", "OSLO", 100, 249.99, 150, 1.2],
];

test("a planner's own products and one lane of a carrier's card lead to a live sheet that can be explained", async () => {
  const bench = await open({ paneWidth: 320, dark: true });
  const planner = new Planner(bench);
  await bench.set("A1", PRODUCTS);
  await bench.addSheet("Bob's rates");
  await bench.set("A1", CARD);
  await planner.open("Freight schedule");
  await planner.pick("Use my own table", "Sheet1!A1:E5", "Products");
  await planner.pick("Use my own table", "'Bob''s rates'!A1:F5", "Rate card");
  await planner.pane.getByRole("alert").waitFor();
  expect(await planner.errors()).toEqual([expect.stringMatching(/differ in "dest_port_cd"\. Choose one lane/)]);
  await planner.group("Rate card").getByRole("button", { name: "Filter rows" }).click();
  await planner.choose({ "Filter 1: column": "dest_port_cd", "Filter 1: value": "OSLO" });
  await planner.settled();
  expect(await planner.errors()).toEqual([]);
  expect(await planner.field("Truck cost").inputValue()).toBe("");
  await planner.look("freight own 1 inputs");
  await planner.expectAccessible();

  await planner.next("Review");
  // The card does not say how its rates apply.
  await planner.button("Charge the whole load").click();
  await planner.turnOn("Today's policy");
  await planner.look("freight own 2 review");
  await planner.expectAccessible();
  const reviewed = await planner.figures();
  // Loads of 63 and 133 kg alternate. Each end holds half a shipment, at 20% of the unit cost a year.
  expect(reviewed["Today's policy"].Freight).toBeCloseTo((150 + 133 * 1.2) / 2, 9);
  expect(reviewed["Today's policy"]["Stock at both ends"]).toBeCloseTo(
    (70 * 7.3 + 14 * 146 + 70 * 3.65) * 0.2 * (7 / 365),
    9,
  );
  expect(reviewed["Today's policy"]["Saving with the plan"]).toBeGreaterThan(0);

  await planner.insert();
  await planner.look("freight own 3 sheet", "window");
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();
  const names = (await bench.values("A1:A40")).flat();
  expect(names).toEqual(expect.arrayContaining(["00123", "=1+1", "<b>x</b>"]));
  await bench.set("'Bob''s rates'!F5", 1.3);
  await bench.calm();
  expect(await planner.valueBeside("Freight", "Today's policy")).toBeCloseTo((150 + 133 * 1.3) / 2, 9);

  await bench.select(await planner.cellBeside("Today's cost"));
  await planner.button("Home").click();
  await planner.open("Explain this cell");
  await planner.pane.getByText("Today's loads against the tariff").waitFor();
  await planner.settled();
  await planner.look("freight own 4 explain");
  const explained = (await planner.figures())["Today's policy"];
  expect(explained["Today's cost"]).toBeCloseTo(Number(await planner.valueBeside("Today's cost")), 9);
  // The formula does not say which intervals are allowed.
  expect(await planner.text()).toContain("The plan here ships everything together");
  await planner.expectAccessible();
});
