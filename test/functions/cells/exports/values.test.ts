import { FREIGHT_COST, HUB_MINMAX, JELS_OPTIMAL, TARIFF } from "../../../../functions";
import { toRange } from "../../../../functions/cells/grid";
import { itemTable } from "../../../../functions/families/ordering-items";
import { column } from "../../../support/cells";
import {
  FIELDS,
  STAGES,
  LINES,
  BOM,
  place,
  withColumn,
  NETWORK_COST,
  HEADER,
  FAN,
  HEATER,
  KETTLE,
  ship,
  FREIGHT,
} from "./support";

describe("durations", () => {
  const timed = (...cells) => place(undefined, withColumn(STAGES, 1, "Lead time", ...cells));

  test.each([
    [/is in days\. Nothing/, "9 days", "14d", "4 Tage", "3 jours"],
    [/mixes days and weeks, so it is converted to days/, "1W+2D", "<2W>", "4D", "P3D"],
    [/mixes days and weeks.*without a unit count as days/, 9, "2 semanas", "4 días", 3],
    [/mixes hours and days/, "0,375 Tage", "14 Std.", "4 h", "3 hours"],
    [/mixes working days and weeks/, "9 business days", "2.8 wks", "4 AT", "3 jours ouvrés"],
  ])("a column that %s", (note, ...cells) => {
    expect(timed(...cells)).toEqual([NETWORK_COST, expect.stringMatching(note)]);
  });

  test("a column of units goes with its lead times", () => {
    const units = ["LT unit", "Days", "Weeks", "Days", "Days"];
    const stages = withColumn(STAGES, 1, "LT", 9, 2, 4, 3).map((row, at) => [...row, units[at]]);
    expect(place(undefined, stages)).toEqual([NETWORK_COST, expect.stringMatching(/converted to days/)]);
  });

  test.each(["2-3 weeks", "about 3 days", "3 kg", "1,000 days"])("%s is refused", (cell) => {
    expect(() => timed(cell, 14, 4, 3)).toThrow(/row "Bolt": Lead time is/);
  });

  test("an argument may carry its unit", () => {
    const plan = (delay) => JELS_OPTIMAL(3, 15, 400, 25, 0.01, 0.02, 0.1, delay, FIELDS);
    const [[short], [long]] = plan(column(5, 21));
    const note = expect.stringContaining("delay mixes days and weeks");
    expect(plan(column("5 days", "3W"))).toEqual([
      [short, note],
      [long, note],
    ]);
  });
});

describe("values that cannot be meant", () => {
  test.each([
    [/row "Plate": Holding is blank or 0/, 2, "Holding", 0.2, "0,00", 6, 11],
    [/rows "Bolt" and "Frame": Lead time is blank or 0/, 1, "Lead time", "", 14, 0, 3],
    [/Holding is blank or 0 in every row/, 2, "Holding", "", "", 0, ""],
    [/row "Plate": Lead time looks like a date/, 1, "Lead time", 9, 45366, 4, 3],
    [/row "Plate": Lead time looks like a date/, 1, "Lead time", 9, 15032024, 4, 3],
    [/row "Plate": Lead time looks like a placeholder/, 1, "Lead time", 9, 999, 4, 3],
    [/"Sales \(EUR\)" speaks of money/, 3, "Sales (EUR)", "", "", "", 40],
    [/"Demand \(cases\)" speaks of packs/, 3, "Demand (cases)", "", "", "", 40],
    [/"SD \(CV\)" speaks of a percentage/, 4, "SD (CV)", "", "", "", 0.3],
    [/time unit in "Lieferzeit \(Wo.\)"/, 1, "Lieferzeit (Wo.)", 9, 14, 4, 3],
    [/row "Cart": Demand SD is a percentage/, 4, "Demand SD", "", "", "", "30 %"],
    [/row "Cart": Demand has a currency/, 3, "Demand", "", "", "", "$40"],
    [/Holding mixes \$ and €/, 2, "Holding", "$0.20", "1.50 EUR", "€6", "11 USD"],
    [/"Holding pct" speaks of a percentage/, 2, "Holding pct", 0.2, 1.5, 6, 11],
    [/"Holding \(per 100\)" gives a scale/, 2, "Holding (per 100)", 0.2, 1.5, 6, 11],
    [/"Demand \('000\)" gives a scale/, 3, "Demand ('000)", "", "", "", 40],
    [/time unit in "Lead time \(hours\)"/, 1, "Lead time (hours)", 9, 14, 4, 3],
    [/time unit in "Lieferzeit in Tagen"/, 1, "Lieferzeit in Tagen", 9, 14, 4, 3],
  ])("%s", (note, at, ...cells) => {
    expect(place(undefined, withColumn(STAGES, at, ...cells))[1]).toMatch(note);
  });

  test("a quantity of 0 counts as 1, with a note", () => {
    expect(place([BOM, ...LINES.with(0, ["Frame", "Bolt", 0])])[1]).toBe(
      'links, row "Bolt" to "Frame": Units is blank or 0, and counts as 1.',
    );
    expect(place([BOM, ["Cart", "Frame", 0]])[1]).toMatch(/"Frame" to "Cart": Units is blank or 0/);
  });

  test("either way of giving a holding cost may be blank", () => {
    const rows = [
      [...FAN, "", ""],
      ["Lamp", 25, 0.2, "", 0.1, 0.3],
      [...HEATER, 0, 0],
      [...KETTLE, 0, 0],
    ];
    expect(ship([...HEADER, "Vendor holding", "Buyer holding"], ...rows)).toEqual([FREIGHT, ""]);
  });

  test("in a column argument, the note stands in the doubtful row", () => {
    const setupCost = column(720, 0, 720, 720);
    const [holding, pack] = [column(10, 10, "25%", 10), column(12, 12, 12, "")];
    const notes = HUB_MINMAX(4000, 20, setupCost, holding, 5, 80, 240, 80, 10, "notes", null, pack).flat();
    expect(notes).toEqual([
      "",
      expect.stringContaining("setupCost is blank or 0"),
      expect.stringContaining("hubHolding is a percentage"),
      "",
    ]);
  });

  test("a function without notes refuses a percentage as a quantity", () => {
    expect(() => FREIGHT_COST("50%", TARIFF(2))).toThrow('volume is "50%", but must be a plain number.');
  });

  test("in a list of items, a bad or doubtful row keeps that to itself", () => {
    const note = jest.fn();
    const cells = [
      ["Item", "Lead time", "On hand", "Pack"],
      ["A", 2, 0, ""],
      ["B", "tbd", 5, 6],
      ["C", "", 7, 6],
      ["", 1, 1, 1],
    ];
    expect(itemTable(true).readRange(toRange(cells), "items", note)).toMatchObject([
      { name: "A", notes: [] },
      { name: "B", error: 'items, row "B": Lead time is "tbd", but must be a number.' },
      { name: "C", notes: [expect.stringContaining("Lead time is blank or 0")] },
      { error: expect.stringContaining("row 5 of the range: Item is blank") },
    ]);
    expect(note).not.toHaveBeenCalled();
  });
});
