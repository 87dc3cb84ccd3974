import { FAMILIES } from "../../../functions/families";
import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();

async function explained(planner: Planner, address: string, said: string | RegExp) {
  await planner.bench.select(address);
  await planner.pane.getByText(said).first().waitFor();
  await planner.settled();
}

test("every function's example goes on a new sheet, calculates, and is explained", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Planner(bench);
  const ids = FAMILIES.flatMap(({ specs }) => specs.map(({ id }) => id));
  await planner.open("Functions");
  await planner.expectAccessible();
  const formulas = [];
  for (const id of ids) {
    await planner.button(`Insert example of ${id}`).click();
    await planner.settled();
    await bench.calm();
    // Excel keeps the name "History" for itself.
    expect(await bench.activeSheet()).toBe(id === "HISTORY" ? "HISTORY (2)" : id);
    await planner.expectNoErrorCells();
    formulas.push(await bench.selection());
    const help = await planner.pane
      .getByRole("link", { name: `Help on ${id}`, exact: true })
      .evaluate((link: HTMLAnchorElement) => link.href);
    expect(await (await bench.page.request.get(help)).text()).toContain(id);
    if (id === "ATO_OPTIMAL") await planner.look("example", "window");
  }

  await planner.button("Home").click();
  await planner.open("Explain this cell");
  for (const [at, id] of ids.entries()) {
    await explained(planner, formulas[at], new RegExp(`^SUPPLY.${id}$`));
    expect([id, await planner.errors()]).toEqual([id, []]);
    expect(await planner.text()).not.toMatch(/NaN|undefined|Infinity|shows another result/);
    await planner.look(`explain ${id}`);
  }
}, 600_000);

test("Explain follows the selection: a row of a list, a mistake, a wizard's sheet, a plain cell", async () => {
  const bench = await open({ paneWidth: 320 });
  const planner = new Planner(bench);
  await planner.open("Supply hub");
  await planner.next("Review");
  await planner.insert();
  const total = await planner.cellBeside("Total cost");
  await bench.set("Sheet1!A1", [
    [
      100,
      '=SUPPLY.HUB_MINMAX(A1:A3*40,20,720,10,5,80,240,80,10,"dispatch_qty")',
      null,
      "=SUPPLY.HUB_MINMAX(A1,20,720,10,5,80,40,80,10)",
    ],
    [900, null, null, null],
    [20, null, null, null],
  ]);
  await bench.calm();
  await planner.button("Home").click();
  await planner.open("Explain this cell");

  await explained(planner, `'Supply hub'!${total}`, "Dispatch 182 units every 17 days");
  await planner.expectAccessible();
  await explained(planner, "Sheet1!B2", "3 items planned");
  expect(await planner.field("Item to explain").inputValue()).toBe("Row 2");
  expect((await planner.figures()).Plan["Dispatch quantity"]).toBe(await bench.value("Sheet1!B2"));
  await planner.look("explain list");
  await explained(planner, "Sheet1!D1", /^Maximum stock is 40, but must be/);
  await planner.expectAccessible();
  await explained(planner, "Sheet1!A1", /^Select a cell that holds/);
});
