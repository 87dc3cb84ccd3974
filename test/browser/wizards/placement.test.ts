import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

const NORMAL_95 = 1.6448536269514722;

const SITES = [
  ["Location", "LT (weeks)", "Std cost", "Weekly forecast", "Std dev", "Stock today"],
  ["'00123", 4, 73, null, null, null],
  ["Hub <b>", 1, 365, null, null, "x"],
  ["East", 1, 730, 70, 21, null],
  ["West", 2, 730, 140, 28, null],
];
const LANES = [
  ["Source", "Destination", "Qty"],
  ["'00123", "Hub <b>", 2],
  ["Hub <b>", "East", null],
  ["Hub <b>", "West", null],
];

async function withNetwork(stages, links, options) {
  const bench = await open({ paneWidth: 320, ...options });
  const planner = new Planner(bench);
  await bench.set("A1", stages);
  await bench.set("H1", links);
  await planner.open("Safety stock");
  await planner.pick("Use my own table", `A1:F${stages.length}`, "Stages");
  await planner.pick("Use my own table", `H1:J${links.length}`, "Links");
  return { bench, planner };
}

test("a planner's own network, in weeks, leads to a live sheet in days that can be explained", async () => {
  const { bench, planner } = await withNetwork(SITES, LANES, { dark: true });
  expect(await planner.errors()).toEqual([]);
  expect(await planner.chosen("Demand SD: time unit")).toBe("per week");
  await planner.group("Stages").getByRole("button", { name: "More columns" }).click();
  await planner.look("safety own 1 inputs");
  await planner.expectAccessible();

  await planner.next("Review");
  await planner.turnOn("Today's policy");
  await planner.look("safety own 2 review");
  await planner.expectAccessible();
  const reviewed = await planner.figures();
  // Worked in weeks: the hub covers 5 weeks of a pooled SD of 35. A day's holding is 20% of the cost over 365.
  const costToday = (eastSd) =>
    NORMAL_95 * (0.2 * Math.hypot(eastSd, 28) * Math.sqrt(5) + 0.4 * eastSd + 0.4 * 28 * Math.SQRT2);
  expect(reviewed["Today's policy"]["Today's cost"]).toBeCloseTo(costToday(21), 8);

  await planner.insert();
  await planner.look("safety own 3 sheet", "window");
  await planner.expectOnSheet(reviewed);
  await planner.expectNoErrorCells();
  await bench.set("Sheet1!E4", 45);
  await bench.calm();
  expect(await planner.valueBeside("Today's cost")).toBeCloseTo(costToday(45), 8);

  await bench.select(await planner.cellBeside("Total cost", "Plan"));
  await planner.button("Home").click();
  await planner.open("Explain this cell");
  await planner.pane.getByText("Where the stock sits").waitFor();
  await planner.settled();
  await planner.look("safety own 4 explain");
  expect((await planner.figures()).Plan["Total cost"]).toBeCloseTo(
    Number(await planner.valueBeside("Total cost", "Plan")),
    8,
  );
  await planner.expectAccessible();
}, 400_000);

test("a large network is shown step by step, and its what-if waits to be asked", async () => {
  const numbers = [...Array(364).keys()];
  const stages = numbers.map((n) => [
    `S${n}`,
    1 + ((7 * n) % 9),
    10 + Math.sqrt(n),
    ...(n > 120 ? [20, 3 + (n % 5)] : []),
  ]);
  const links = numbers.slice(1).map((n) => [`S${Math.floor((n - 1) / 3)}`, `S${n}`]);
  const { planner } = await withNetwork(
    [["Stage", "Lead time", "Holding", "Demand", "Demand SD"], ...stages],
    [["From", "To"], ...links],
    {},
  );
  await planner.next("Review");
  expect(await planner.text()).toContain("Step 6: 243 of 243 stocked");
  expect(await planner.text()).not.toContain("against service level");
  await planner.button("Try 3 values").click();
  await planner.pane.getByText(/^From 91% to 99%/).waitFor();
  await planner.settled();
  await planner.look("safety large review");
  await planner.expectAccessible();
  await planner.next("Insert");
  expect(await planner.pane.getByRole("checkbox", { name: /what-if/ }).isChecked()).toBe(false);
}, 400_000);
