import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serveWorkbench } from "../../../scripts/workbench-server";
import { readSheets } from "../../support/xlsx";
import { useWorkbench } from "../support";

const open = useWorkbench();
const csv = (name: string, text: string) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const RELEASES = join(__dirname, "../../releases");

test.each(readdirSync(RELEASES))(
  "the workbook that was saved as %s recalculates to its stored numbers",
  async (name) => {
    const bench = await open({ file: join(RELEASES, name) });
    const [stored, now] = [readFileSync(join(RELEASES, name)), await bench.save()].map(readSheets);
    const numbers = Object.entries(stored).flatMap(([sheet, cells]) =>
      Object.entries(cells).flatMap(([address, { value }]) =>
        typeof value === "number" ? { sheet, address, value } : [],
      ),
    );
    const changed = numbers
      .map((cell) => ({ ...cell, now: now[cell.sheet][cell.address]?.value }))
      .filter(
        ({ value, now }) => typeof now !== "number" || Math.abs(now - value) > 1e-6 * Math.max(1, Math.abs(value)),
      );
    expect(changed).toEqual([]);
    expect(numbers.length).toBeGreaterThan(300);
    expect((await bench.callCounts()).answered).toBeGreaterThan(20);
    expect((await bench.notes()).join()).not.toMatch(/cannot keep|does not have/);
  },
);

test("a dropped file opens, what it leaves open can be chosen, and a bad file changes nothing", async () => {
  const bench = await open();
  const dragged = () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Item;Demand\n=1+1;1.250"], "items.csv"));
    return transfer;
  };
  await bench.pane.dispatchEvent("body", "dragenter", { dataTransfer: await bench.pane.evaluateHandle(dragged) });
  await bench.page.locator("#drop").waitFor();
  await bench.page.dispatchEvent("#drop", "drop", { dataTransfer: await bench.page.evaluateHandle(dragged) });
  await bench.calm();
  expect(await bench.values("items!A2:B2")).toEqual([["=1+1", 1250]]);
  await bench.page.getByLabel(/"1.250" in B2/).selectOption("a decimal point");
  await bench.calm();
  await bench.openFile(csv("empty.csv", ""));
  expect((await bench.notes())[0]).toBe("empty.csv cannot be opened. The file is empty.");
  expect(await bench.values("items!A2:B2")).toEqual([["=1+1", 1.25]]);
});

test("a file given to the server opens, work on it survives a reload and another workbook, and the file stays as it was", async () => {
  const folder = mkdtempSync(join(tmpdir(), "workbench-"));
  const path = join(folder, "items.csv");
  writeFileSync(path, "Item,Demand\nA,4\nB,6");
  const server = await serveWorkbench({ root: join(__dirname, "../../.."), files: [path] });
  try {
    const bench = await open({ url: server.url, workbook: "" });
    await bench.defineTable("Items", "A1:B3");
    await bench.set("D1", "=SUPPLY.SCALE(SUM(Items[Demand]),2)*{1;2}");
    await bench.set("B2", 14);
    // At once, as a user might.
    await bench.page.reload();
    await bench.calm();
    expect(await bench.values("items!D1#")).toEqual([[40], [80]]);

    await bench.page.selectOption("#books", "empty");
    await bench.calm();
    expect(await bench.sheetNames()).toEqual(["Sheet1"]);
    await bench.page.selectOption("#books", { index: 4 });
    await bench.calm();
    expect(await bench.value("items!B2")).toBe(14);

    const [download] = await Promise.all([bench.page.waitForEvent("download"), bench.page.click("#save")]);
    expect(download.suggestedFilename()).toBe("items (workbench).xlsx");
    expect(readFileSync(path, "utf8")).toBe("Item,Demand\nA,4\nB,6");
  } finally {
    await server.close();
    rmSync(folder, { recursive: true });
  }
});
