import { useWorkbench, type Workbench } from "../support";
import { Planner } from "../wizards/planner";
import { button, HUB, openPage } from "./support";

const open = useWorkbench();

async function listed(bench: Workbench, name = "Problems") {
  await bench.pane.getByText(/^Checked /).waitFor();
  await bench.pane.waitForFunction(() => !document.querySelector("[data-busy]"));
  return bench.pane.getByRole("list", { name }).getByRole("listitem").allInnerTexts();
}

test.each([false, true])(
  "every SUPPLY cell in error is listed with its message and a link (dark: %s)",
  async (dark) => {
    const bench = await open({ paneWidth: 320, dark });
    await bench.set("A1", [[4000, null, HUB], ["<b>x</b>"], [1800], ["=1/0"], ["=SUPPLY.HUB_MINMX(1)"]]);
    await bench.addSheet("Bob's plan");
    await bench.set("B2", [['=SUPPLY.DIST("normal", Sheet1!A1/2, -Sheet1!A3)'], ['=SUPPLY.DIST("normal", 5, 2)']]);
    await bench.calm();
    const messages = [await bench.message("Sheet1!C2"), await bench.message("B2")];
    expect(messages).toEqual([expect.stringContaining("<b>x</b>"), expect.stringContaining("-1,800")]);

    await button(bench, /^Check this workbook/).press("Enter");
    expect((await listed(bench)).map((text) => text.split(/\n+/))).toEqual([
      ["Sheet1!C2:D2 #VALUE!", messages[0]],
      ["Sheet1!A5 #NAME?", "There is no function SUPPLY.HUB_MINMX. The nearest is SUPPLY.HUB_MINMAX."],
      ["Bob's plan!B2 #VALUE!", messages[1]],
    ]);
    await new Planner(bench).expectAccessible();

    await button(bench, "Sheet1!C2:D2").press("Enter");
    await bench.page.waitForFunction(() => (window as any).workbench.selection().endsWith("C2:D2"));
    expect(await bench.activeSheet()).toBe("Sheet1");
  },
);

test("stuck formulas are entered again, but not over what was typed since, nor while Excel refuses", async () => {
  const bench = await open();
  const stuck = HUB.replace("SUPPLY.", "_xldudf_SUPPLY_");
  await bench.set("A1", [[4000, null, stuck, null, stuck, null, HUB], [6500], [1800]]);
  await bench.calm();
  expect(await bench.value("C1")).toBe("#NAME?");
  await openPage(bench, "Check this workbook");
  expect(await listed(bench)).toEqual([
    expect.stringMatching(/^Sheet1!C1 .*Re-enter/s),
    expect.stringMatching(/^Sheet1!E1 /),
  ]);

  await bench.setSwitch("editing", true);
  await button(bench, "Re-enter 2 formulas").click();
  await bench.pane.getByRole("alert").getByText("A cell is being edited").waitFor();
  await bench.setSwitch("editing", false);

  await bench.set("E1", "mine");
  await button(bench, "Re-enter 2 formulas").click();
  await bench.pane.getByText("Checked 2 SUPPLY formulas, and found no error").waitFor();
  expect(await bench.formula("C1")).toBe(HUB);
  expect(await bench.values("C1#")).toEqual(await bench.values("G1#"));
  expect(await bench.value("E1")).toBe("mine");
});

test("a note that a formula hides is listed by Check and counted by Share", async () => {
  const bench = await open({ paneWidth: 320 });
  await bench.set("A1", [[4000, null, HUB.replace("80, 10", "5, 10")], [4000], [4000]]);
  await bench.calm();
  await openPage(bench, "Check this workbook");
  expect(await listed(bench, "Notes")).toEqual([
    expect.stringMatching(/^Sheet1!C1 and 2 more rows, not shown on the sheet\s+The hub is out of stock/),
  ]);
  await button(bench, "Home").click();
  await openPage(bench, "Share");
  await bench.pane.getByText("This workbook has 1 note on its results, and the copy will not show it.").waitFor();
});
