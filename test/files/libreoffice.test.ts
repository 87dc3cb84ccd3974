import { HUB, insertExample, shareWorkbook } from "../browser/share/support";
import { useWorkbench } from "../browser/support";
import { pack, readSheets, unpack, valuesOf } from "../support/xlsx";
import { recalculate } from "./libreoffice";

const open = useWorkbench();

/** The file with a wrong stored result in every formula, so that only a real recalculation gives the right ones. */
function withWrongResults(file: Uint8Array) {
  const spoil = (xml: string) => xml.replace(/<\/f><v>[\d.e+-]+<\/v>/g, "</f><v>-1</v>");
  return pack(Object.fromEntries(Object.entries(unpack(file)).map(([path, xml]) => [path, spoil(xml)])));
}

/** LibreOffice saves 15 digits, and no empty text. */
function asSaved(values: Record<string, unknown>) {
  const near = (value: number) => expect.closeTo(value, 10 - Math.ceil(Math.log10(Math.abs(value) || 1)));
  const kept = Object.entries(values).filter(([, value]) => value !== "");
  return Object.fromEntries(kept.map(([at, value]) => [at, typeof value === "number" ? near(value) : value]));
}

test("LibreOffice recalculates a shared copy to the same numbers and no error, which the original does not survive", async () => {
  const bench = await open({ workbook: "sample" });
  await insertExample(bench, "SAFETY_STOCK_PLACEMENT");
  await bench.addSheet("Bob's sums");
  await bench.set("A1", [[4000, null, HUB, null, "=SUM(C1#)"], [6500], [1800], ["=MAX('Supply hub'!H10#)/A1"]]);
  await bench.calm();
  const original = await bench.save();
  const copy = await shareWorkbook(bench);
  expect(readSheets(withWrongResults(copy))["Bob's sums"].E1.value).toBe(-1);

  const [lost, kept] = recalculate(original, withWrongResults(copy)).map(readSheets);
  expect(lost["Bob's sums"].C1.value).toEqual({ error: "#NAME?" });
  expect(Object.keys(kept)).toEqual([...(await bench.sheetNames()), "Frozen formulas"]);
  for (const [name, cells] of Object.entries(readSheets(original))) {
    expect(valuesOf(kept[name])).toEqual(asSaved(valuesOf(cells)));
    expect(Object.values(valuesOf(kept[name])).filter((value) => typeof value === "object")).toEqual([]);
  }
}, 600_000);
