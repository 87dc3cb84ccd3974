import { useWorkbench } from "../support";
import { Planner } from "./planner";

const open = useWorkbench();
const start = async (options = {}) => {
  const bench = await open({ paneWidth: 320, ...options });
  return { bench, planner: new Planner(bench) };
};

test("mistakes show as they are typed and stop Next, and nothing is lost on going back or Home", async () => {
  const { planner } = await start();
  await planner.open("Supply hub");
  await planner.fill({ Demand: "lots" });
  expect(await planner.group("Demand").innerText()).toContain('Demand is "lots", but must be a number.');
  await planner.button("Next").click();
  await planner.settled();
  expect(await planner.field("Demand").evaluate((input) => input === document.activeElement)).toBe(true);

  await planner.fill({ Demand: "900", "Maximum stock": "50" });
  await planner
    .group("Maximum stock")
    .getByText(/^Maximum stock is 50, but must be/)
    .waitFor();
  await planner.button("Next").click();
  await planner.settled();
  expect(await planner.field("Maximum stock").evaluate((input) => input === document.activeElement)).toBe(true);
  await planner.look("mistake");
  await planner.expectAccessible();
  await planner.fill({ "Maximum stock": "300" });
  await planner.next("Review");
  await planner.choose({ Change: "Setup cost", Show: "Dispatch quantity" });
  await planner.pane.getByRole("img", { name: "Dispatch quantity against setup cost" }).waitFor();
  await planner.button("Back").click();
  await planner.button("Home").click();
  await planner.open("Supply hub");
  expect(await planner.field("Demand").inputValue()).toBe("900");
  await planner.button("Reset to example").click();
  expect(await planner.field("Demand").inputValue()).toBe("4000");
  await planner.button("Undo reset").click();
  expect(await planner.field("Maximum stock").inputValue()).toBe("300");
});

test("when Excel refuses, the pane says why, keeps the inputs and leaves no sheet", async () => {
  const { bench, planner } = await start();
  await bench.set("A1", 900);
  await planner.open("Supply hub");
  await planner.pick("Pick Demand from the sheet", "A1");
  await planner.next("Review");
  await planner.next("Insert");
  for (const [refusal, said] of [
    ["protected", /is protected/],
    ["editing", /being edited/],
  ] as const) {
    await bench.setSwitch(refusal, true);
    await planner.button("Insert sheet").click();
    await planner.pane.getByRole("alert").getByText(said).waitFor();
    expect(await bench.sheetNames()).toEqual(["Sheet1"]);
    await bench.setSwitch(refusal, false);
  }

  // A cell that changed since the Review would put other numbers on the sheet than the user has seen.
  await bench.set("A1", 1200);
  await planner.button("Insert sheet").click();
  await planner.pane.getByText(/^Your cells have changed/).waitFor();
  await planner.settled();
  const reviewed = await planner.figures();
  await planner.insert();
  expect(await planner.valueBeside("Demand")).toBe(1200);
  await planner.expectOnSheet(reviewed);
  expect(await bench.sheetNames()).toEqual(["Sheet1", "Supply hub"]);
});

test("the keyboard alone leads from Home to a sheet, in the dark theme", async () => {
  const { bench, planner } = await start({ dark: true });
  const { keyboard } = bench.page;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(60);
      await keyboard.press("Tab");
    }
  };
  const press = async (name) => {
    await tabTo(planner.button(name));
    await keyboard.press("Enter");
    await planner.settled();
  };
  await bench.set("C3", 60);
  await planner.button(/^Supply hub /).waitFor();
  await planner.look("dark home");
  await planner.expectAccessible();
  // F6 gives the pane the focus in Excel.
  await planner.button(/^Supply hub /).focus();
  await press(/^Joint lot size /);

  await tabTo(planner.field("Demand"));
  await keyboard.type("30");
  await tabTo(planner.field("Demand: time unit"));
  await keyboard.press("ArrowUp");
  await press("Pick Order cost from the sheet");
  await keyboard.press("ControlOrMeta+A");
  await keyboard.type("Sheet1!C3\n");
  await planner.pane.getByText("Now 60").waitFor();
  await planner.expectAccessible();
  await planner.field("Setup cost").press("Enter");
  await planner.pane.locator("[aria-current=step]", { hasText: "Review" }).waitFor();
  await planner.settled();
  await press("Keep them all");

  // Today's policy starts empty, and Next does not pass it so.
  await planner.pane.getByRole("switch", { name: "Today's policy" }).press("Space");
  await planner.button("Next").press("Enter");
  await planner.settled();
  await keyboard.type("150");
  expect(await planner.field("Today's order quantity").inputValue()).toBe("150");
  await planner.fill({ "Today's reorder point": "60", "Today's shipments per run": "2" });
  await planner.settled();
  await planner.look("dark review");
  await planner.expectAccessible();
  const reviewed = await planner.figures();
  await press("Next");
  await press("Insert sheet");
  await bench.calm();
  await planner.expectAccessible();
  await planner.expectOnSheet(reviewed);
  const demand = await planner.cellBeside("Demand");
  expect(await bench.values(`${demand}:${demand.replace("B", "C")}`)).toEqual([[30, " units per month"]]);
  expect(await bench.values("I4:K4")).toEqual([["Demand", 360, " units per year"]]);
});

test("long work shows progress, and can be cancelled and tried again", async () => {
  const { bench, planner } = await start();
  await bench.set("A1", [
    ["Item", "Lead time", "Lead time SD"],
    ...Array.from({ length: 200 }, (_, row) => [`P${row}`, 20 + row / 100, 9]),
  ]);
  await planner.open("Joint lot size");
  await planner.pick("Plan a list of items", "A1:C201");
  // The solver is held back, so that the work is long on any machine.
  await planner.pane.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    (window as any).release = () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    };
  });
  await planner.button("Next").click();
  const list = planner.pane.locator("[data-analysis=Totals]");
  await list.getByRole("progressbar", { name: "Planning 200 items" }).waitFor();
  await planner.look("progress");
  await planner.expectAccessible();
  await list.getByRole("button", { name: "Cancel" }).click();
  await list.getByText("Cancelled.").waitFor();
  expect(await planner.pane.getByRole("progressbar", { includeHidden: true }).count()).toBe(0);
  expect(await planner.pane.evaluate(() => document.activeElement.textContent)).toBe("Try again");
  await planner.pane.evaluate(() => (window as any).release());
  await list.getByRole("button", { name: "Try again" }).click();
  await list.getByText(/^200 items planned/).waitFor({ timeout: 90_000 });
});
