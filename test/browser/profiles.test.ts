// The built add-in in the workbench's profiles, which hurt it as Excel is documented to.
import { unzipSync, zipSync } from "fflate";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import * as node from "../../functions";
import { LINKED } from "../../workbench/host/linked-types";
import { readSheets } from "../support/xlsx";
import { button, HUB, openPage } from "./share/support";
import { useWorkbench, type Workbench } from "./support";

const open = useWorkbench();
const TERMS = [20, 720, 10, 5, 80, 240, 80, 10] as const;
const dispatchQty = (demand) => expect.closeTo(Number(node.HUB_MINMAX(demand, ...TERMS, "dispatch_qty")[0][0]), 4);
const lastCopy = async (bench: Workbench) => readSheets((await bench.createdWorkbooks()).at(-1)!).Sheet1;

test("on the web, a result of more than 5 MB is refused, and does not hang", async () => {
  const bench = await open({ excel: "web" });
  await bench.set("A1", `=SUPPLY.HUB_MINMAX(-SEQUENCE(6000),${TERMS})`);
  await bench.page.waitForFunction(() => (window as any).workbench.read("A1", "value")[0][0] === "#VALUE!");
  expect(await bench.message("A1")).toMatch(/6,001 rows.*on the web takes 5 MB.*fewer fields/);
});

test("on the web, a copy is downloaded, and is not sent to be opened if it is too large", async () => {
  const bench = await open({ excel: "web" });
  await bench.set("A1", [[4000, null, HUB], [6500], [1800]]);
  await bench.calm();
  const parts = unzipSync(await bench.save());
  await openPage(bench, "Share");
  const pick = (bytes: Uint8Array) =>
    bench.pane.setInputFiles("[type=file]", { name: "Plan.xlsx", mimeType: "", buffer: Buffer.from(bytes) });

  await pick(zipSync(parts));
  await bench.pane.getByText("Opening it sends it to Microsoft 365").waitFor();
  expect(await bench.createdWorkbooks()).toEqual([]);

  await pick(zipSync({ ...parts, "xl/media/photo.png": new Uint8Array(randomBytes(4_200_000)) }, { level: 0 }));
  await bench.pane.getByText("too large for Excel on the web to open").waitFor();
  expect(await button(bench, /^Open/).count()).toBe(0);
  const [download] = await Promise.all([bench.page.waitForEvent("download"), button(bench, "Download").click()]);
  expect(readSheets(readFileSync(await download.path())).Sheet1.C1).toEqual({ value: dispatchQty(4000) });
});

test("on a Mac, whose theme throws, Share waits for cells that show old values, and offers no download", async () => {
  const bench = await open({ excel: "mac", oldValues: true });
  const MPC = [0.8, 1, 0.12, 0.1, 0.08, 3, 5, 0.98] as const;
  await bench.set("A1", [
    [1, `=SUM(SUPPLY.MPC_OPTIMAL("gamma(1000,"&SEQUENCE(A1,1,200,0.01)&")",${MPC},"total_cost"))`],
  ]);
  await bench.calm();
  const old = await bench.value("B1");
  await openPage(bench, "Share");
  await bench.set("A1", 9000); // Minutes of work.
  await bench.page.waitForFunction(() => (window as any).workbench.callCounts().sent === 2);
  expect(await bench.value("B1")).toBe(old);

  await button(bench, "Make a copy").click();
  await bench.pane.getByText("Waiting for the cells to calculate").last().waitFor();
  await bench.set("A1", 2);
  await bench.pane.getByText("The copy has opened").waitFor();
  expect((await lastCopy(bench)).B1.value).toBeCloseTo(2 * Number(old), -1);
  expect(await button(bench, /Download/).count()).toBe(0);
});

test("in manual calculation, Check and Share say that values may be old, and calculate when asked", async () => {
  const bench = await open({ manual: true });
  await bench.set("A1", [[4000, null, HUB], [6500], [1800]]);
  await openPage(bench, "Check this workbook");
  await button(bench, "Calculate now").click();
  await bench.pane.getByText("It has just been calculated").waitFor();
  await bench.pane.getByText("Checked 1 SUPPLY formula, and found no error").waitFor();
  expect(await bench.value("C1")).toEqual(dispatchQty(4000));

  await bench.set("A1", 9000);
  await button(bench, "Home").click();
  await openPage(bench, "Share");
  await button(bench, "Make a copy").click();
  await button(bench, "Open anyway").waitFor();
  expect(await bench.createdWorkbooks()).toEqual([]);
  await button(bench, "Calculate now").click();
  await bench.pane.getByText("It has just been calculated").waitFor();
  await button(bench, "Make a copy").click();
  await button(bench, "Open anyway").click();
  await bench.pane.getByText("The copy has opened").waitFor();
  expect((await lastCopy(bench)).C1.value).toEqual(dispatchQty(9000));
});

test("a linked data type is its text, to a function and to the pane", async () => {
  const bench = await open();
  await bench.set("A1", [[`${LINKED}France`, `=SUPPLY.HUB_MINMAX(A1,${TERMS},"dispatch_qty")`]]);
  await bench.calm();
  const message = await bench.message("B1");
  expect(message).toContain('"France"');
  await openPage(bench, "Check this workbook");
  await bench.pane.getByText(message).waitFor();
});
