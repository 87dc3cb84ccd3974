import { exampleDraft } from "../../taskpane/engine/draft/example";
import { wizardFor } from "../../taskpane/engine/draft/ways";
import { WIZARDS } from "../../taskpane/wizards";
import { HUB, insertExample, shareWorkbook } from "../browser/share/support";
import { useWorkbench } from "../browser/support";
import { Planner } from "../browser/wizards/planner";
import { pack, readSheets, unpack, valuesOf } from "../support/xlsx";
import { recalculate } from "./libreoffice";

const open = useWorkbench();

/** The file with a wrong stored result in every formula, so that only a real recalculation gives the right ones. */
function withWrongResults(file: Uint8Array) {
  const spoil = (xml: string) => xml.replace(/<\/f><v>[\d.e+-]+<\/v>/g, "</f><v>-1</v>");
  return pack(Object.fromEntries(Object.entries(unpack(file)).map(([path, xml]) => [path, spoil(xml)])));
}

/** LibreOffice saves 15 digits. */
const near = (value) =>
  typeof value === "number" ? expect.closeTo(value, 10 - Math.ceil(Math.log10(Math.abs(value) || 1))) : value;

/** The values that can be seen. LibreOffice keeps empty text only as a formula's result, and takes TRUE for 1. */
const shown = (cells, convert = (value) => value) =>
  Object.fromEntries(
    Object.entries(valuesOf(cells)).flatMap(([at, value]) =>
      value === "" ? [] : [[at, convert(typeof value === "boolean" ? Number(value) : value)]],
    ),
  );

/** What to order has XLOOKUP and UNIQUE beside its page and its results. LibreOffice 7 lacks them. */
const READABLE = { "What to order": /^[A-G]\d/, "What to order list": /^[A-L]\d/ };

function readable(file: Uint8Array) {
  const only = (cells, pattern = /./) => Object.fromEntries(Object.entries(cells).filter(([at]) => pattern.test(at)));
  return Object.fromEntries(
    Object.entries(readSheets(file)).map(([name, cells]) => [name, only(cells, READABLE[name])]),
  );
}

function expectSameValues(recalculated: Uint8Array, original: Uint8Array) {
  const [kept, expected] = [recalculated, original].map(readable);
  expect(Object.keys(kept)).toEqual([...Object.keys(expected), "Frozen formulas"]);
  for (const [name, cells] of Object.entries(expected)) {
    expect(shown(kept[name])).toEqual(shown(cells, near));
    expect(Object.values(valuesOf(kept[name])).filter((value) => typeof value === "object")).toEqual([]);
  }
}

test("LibreOffice recalculates a shared copy to the same numbers and no error, which the original does not survive", async () => {
  const bench = await open({ workbook: "sample" });
  await insertExample(bench, "SAFETY_STOCK_PLACEMENT");
  await bench.addSheet("Bob's sums");
  await bench.set("A1", [[4000, null, HUB, null, "=SUM(C1#)"], [6500], [1800], ["=MAX('Hub policy'!H10#)/A1"]]);
  await bench.calm();
  const original = await bench.save();
  const copy = await shareWorkbook(bench);
  expect(readSheets(withWrongResults(copy))["Bob's sums"].E1.value).toBe(-1);

  const [lost, kept] = recalculate(original, withWrongResults(copy));
  expect(readSheets(lost)["Bob's sums"].C1.value).toEqual({ error: "#NAME?" });
  expectSameValues(kept, original);
}, 600_000);

test("so it does with the sheet that each wizard inserts", async () => {
  const bench = await open();
  const planner = new Planner(bench);
  for (const wizard of WIZARDS) {
    const { title, extras = [] } = wizardFor(wizard, exampleDraft(wizard));
    await planner.open(title);
    await planner.next("Review");
    for (const extra of extras) if (!extra.always) await planner.turnOn(extra.title);
    await planner.insert();
    await planner.button("Home").click();
  }
  const original = await bench.save();
  expectSameValues(recalculate(withWrongResults(await shareWorkbook(bench)))[0], original);
}, 900_000);
