// The built add-in's functions, typed into the workbench and solved in its worker.
import * as node from "../../functions";
import { asInNode, useWorkbench, type Cell, type Workbench } from "./support";

const open = useWorkbench({ keepOpen: true });
let bench: Workbench;
let sheets = 0;
beforeAll(async () => void (bench = await open()));
beforeEach(() => bench.addSheet(`Test ${++sheets}`));

const HUB = [20, 720, 10, 5, 80, 240, 80, 10] as const;

const COMPONENTS = [
  ["Component", "Holding", "Lead time"],
  ["Frame", 0.15, "gamma(3, 0.6)"],
  ["Motor", 0.3, "uniform(2, 5)"],
];
const PRODUCTS = [
  ["Product", "Demand", "Volume", "Holding"],
  ["Oven", 18, 0.35, 0.9],
  ["Hob", 30, 0.08, 0.05],
];
// Two paths from Steel to Cart, so that the network is no tree.
const NETWORK = [
  ["Stage", "Lead time", "Holding", "Demand", "Demand SD", "From", "To"],
  ["Steel", 5, 1, null, null, "Steel", "Frame"],
  ["Frame", 3, 2.5, null, null, "Steel", "Axle"],
  ["Axle", 2, 2, null, null, "Frame", "Cart"],
  ["Cart", 1, 6, 100, 30, "Axle", "Cart"],
];
const stages = NETWORK.map((row) => row.slice(0, 5));
const links = NETWORK.map((row) => row.slice(5));

/** Each formula reads its changing input from A1, and its table, if it has one, from A2 on. */
const CASES: { formula: string; inputs: number[]; table?: Cell[][]; inNode(input: number) }[] = [
  { formula: `HUB_MINMAX(A1,${HUB})`, inputs: [4000, 9000], inNode: (demand) => node.HUB_MINMAX(demand, ...HUB) },
  {
    formula: "JELS_OPTIMAL(A1,5000,400,25,4,5,30,0.05)",
    inputs: [1000, 2000],
    inNode: (demand) => node.JELS_OPTIMAL(demand, 5000, 400, 25, 4, 5, 30, 0.05),
  },
  {
    formula: "ATO_OPTIMAL(A1,900,1.2,9,A2:C4)",
    inputs: [120, 60],
    table: COMPONENTS,
    inNode: (demand) => node.ATO_OPTIMAL(demand, 900, 1.2, 9, COMPONENTS),
  },
  {
    formula: "SINGLE_LINK_COST(A1,A2:D4,SUPPLY.TARIFF(14,120))",
    inputs: [2, 5],
    table: PRODUCTS,
    inNode: (interval) => node.SINGLE_LINK_COST(interval, PRODUCTS, node.TARIFF(14, 120)),
  },
  {
    formula: 'MPC_COST(A1,"normal(1000,250)",0.8,1,0.12,0.1,0.08,3,5,0.98)',
    inputs: [700, 900],
    inNode: (commitment) => node.MPC_COST(commitment, "normal(1000,250)", 0.8, 1, 0.12, 0.1, 0.08, 3, 5, 0.98),
  },
  {
    formula: "SINGLE_LINK_OPTIMAL(A2:D4,SUPPLY.TARIFF(14,A1,20,300),,{1,2,3,4})",
    inputs: [10, 120],
    table: PRODUCTS,
    inNode: (charge) => node.SINGLE_LINK_OPTIMAL(PRODUCTS, node.TARIFF(14, charge, 20, 300), null, [[1, 2, 3, 4]]),
  },
  {
    formula: "SAFETY_STOCK_PLACEMENT(A2:E6,F2:G6,A1)",
    inputs: [0.95, 0.99],
    table: NETWORK,
    inNode: (serviceLevel) => node.SAFETY_STOCK_PLACEMENT(stages, links, serviceLevel),
  },
];

test.each(CASES)(
  "=SUPPLY.$formula spills its report, and follows an input",
  async ({ formula, inputs, table, inNode }) => {
    const [before, after] = await Promise.all(inputs.map(inNode));
    expect(after).not.toEqual(asInNode(before));
    await bench.set("A1", [[inputs[0]], ...(table ?? [])]);
    await bench.type("A9", `=SUPPLY.${formula}`);
    await bench.calm();
    expect(await bench.values("A9#")).toEqual(asInNode(before));
    await bench.type("A1", String(inputs[1]));
    await bench.calm();
    expect(await bench.values("A9#")).toEqual(asInNode(after));
  },
);

test.each(["zero", "null"] as const)(
  "with blanks as %s, an empty row stays empty and a blank option is left out",
  async (blanks) => {
    await bench.setSwitch("blanks", blanks);
    await bench.set("A1", [[4000], [null], [9000]]);
    await bench.set("C1", `=SUPPLY.HUB_MINMAX(A1:A3,${HUB},"dispatch_qty",B1:B3,B1)`);
    await bench.calm();
    const alone = (demand) => node.HUB_MINMAX(demand, ...HUB, "dispatch_qty")[0];
    expect(await bench.values("C1#")).toEqual(asInNode([alone(4000), [""], alone(9000)]));
  },
);

test("a bad cell and an error cell spoil only their own rows, which show why", async () => {
  await bench.set("A1", [[4000], ["tbd"], ["=1/0"]]);
  await bench.set("C1", `=SUPPLY.HUB_MINMAX(A1:A3,${HUB},"dispatch_qty")`);
  await bench.calm();
  expect((await bench.values("C1#")).flat()).toEqual([expect.closeTo(182, 0), "#VALUE!", "#VALUE!"]);
  expect(await bench.message("C3")).toMatch(/demand.*#DIV\/0!/);
  await bench.select("C2");
  await bench.page.getByText(/^C2: #VALUE! demand.*"tbd"/).waitFor();
});

test("a list pasted under a formula is planned", async () => {
  await bench.set("D1", `=SUPPLY.HUB_MINMAX(B1:B2,${HUB},"total_cost")`);
  await bench.paste("A1", "Motor\t4,000\nFan\t9000\n");
  await bench.calm();
  expect(await bench.values("D1#")).toEqual(asInNode(node.HUB_MINMAX([[4000], [9000]], ...HUB, "total_cost")));
});

describe("with a call that would take minutes", () => {
  const MPC = [0.8, 1, 0.12, 0.1, 0.08, 3, 5, 0.98] as const;

  /** A1 is the number of rows. */
  async function startLongCall() {
    const { sent } = await bench.callCounts();
    await bench.set("A1", [
      [9000, `=SUM(SUPPLY.MPC_OPTIMAL("gamma(1000,"&SEQUENCE(A1,1,200,0.01)&")",${MPC},"total_cost"))`],
    ]);
    await bench.page.waitForFunction((before) => (window as any).workbench.callCounts().sent > before, sent);
  }
  const oneRow = async () => Number((await node.MPC_OPTIMAL("gamma(1000,200)", ...MPC, "total_cost"))[0][0]);

  test("cancelling it ends its worker, and later calls work", async () => {
    await startLongCall();
    // Another cell is answered meanwhile.
    await bench.set("A2", `=SUPPLY.HUB_MINMAX(4000,${HUB},"dispatches_per_batch")`);
    await bench.page.waitForFunction(() => (window as any).workbench.read("A2", "value")[0][0] === 6);
    expect(await bench.value("B1")).toBe("#BUSY!");

    const ended = Promise.any(
      bench.page.workers().map((worker) => new Promise((closed) => worker.once("close", closed))),
    );
    await bench.set("A1", 1);
    await ended;
    await bench.calm();
    expect(await bench.value("B1")).toBeCloseTo(await oneRow(), 4);
  });

  test("fast typing leaves no cell busy and none stale", async () => {
    await bench.set("A2", [[1000, `=SUPPLY.HUB_MINMAX(A2,${HUB},"total_cost")`]]);
    await startLongCall();
    await bench.type("A1", "8000");
    for (const [rows, demand] of [
      [7500, 2000],
      [2, 3000],
      [8500, 5000],
      [1, 7000],
    ]) {
      await bench.page.keyboard.press("ArrowUp");
      await bench.page.keyboard.type(`${rows}\n${demand}\n`);
      await bench.page.keyboard.press("ArrowUp");
    }
    await bench.calm();
    expect(await bench.values("A1:B2")).toEqual([
      [1, expect.closeTo(await oneRow(), 4)],
      [7000, expect.closeTo(Number(node.HUB_MINMAX(7000, ...HUB, "total_cost")[0][0]), 6)],
    ]);
  });
});

test("no request has left the workbench's own address", () => {
  const origins = new Set(bench.requests.filter((url) => /^(http|ws)/.test(url)).map((url) => new URL(url).hostname));
  expect([...origins]).toEqual(["127.0.0.1"]);
});
