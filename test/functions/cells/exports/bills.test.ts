import { ATO_OPTIMAL } from "../../../../functions";
import { FIELDS, STAGES, LINES, BOM, place, withColumn, NETWORK_COST } from "./support";

describe("bills of materials", () => {
  test.each([
    [/"Bolt" to "Frame" more than once/, [BOM, ["Frame", "Bolt", 5], ...LINES.with(0, ["Frame", "bolt", 3])]],
    [/gives "Plate" to "Frame"/, [BOM, ...LINES.with(1, ["", "Plate", 2])]],
    [/gives "Plate" to "Frame"/, [BOM, ...LINES.with(1, [0, "Plate", 2])]],
    [/"Frame" to "Cart"/, [BOM, ["Frame"], ["", "Bolt", 8], ["", "Plate", 2], ["Cart"], ["", "Frame", 3]]],
    [/"Frame" to "Cart"/, [BOM, ["Frame", 0, 0], [0, "Bolt", 8], [0, "Plate", 2], ["Cart", 0, 0], [0, "Frame", 3]]],
    [/"Cart" to blank is passed over/, [["Parent", "Item", "Qty"], ["", "Cart", 1], ...LINES]],
    [/"Cart" to blank is passed over/, [["Parent", "Item", "Qty"], ...LINES, ["", "Cart", 1]]],
    [/^$/, [BOM, ...LINES, ["Total", "", 13], ["Printed on 3 May"]]],
    [/^$/, [BOM, LINES[0], LINES[1], ["Frame Total", "", 10], LINES[2], ["Cart Total", "", 3]]],
  ])("case %# reads as the plain one, with the note %s", (note, links) => {
    expect(place(links)).toEqual([NETWORK_COST, expect.stringMatching(note)]);
  });

  test("a link with no component is refused", () => {
    expect(() => place([BOM, ...LINES.with(2, ["Cart", "", 3])])).toThrow(/blank to "Cart": From is blank/);
  });

  const CODES = { Bolt: "00412", Plate: "00413", Frame: "00500", Cart: "00900" };
  const named = (spell) => [BOM, ...LINES.map(([to, from, units]) => [spell(to), spell(from), units])];
  const coded = STAGES.map((row, at) => (at ? [CODES[row[0]], ...row] : ["Item no.", "Description", ...row.slice(1)]));
  const both = [
    ["Parent ID", "Parent name", "Component ID", "Component name", "Qty"],
    ...LINES.map(([to, from, units]) => [Number(CODES[to]), to, Number(CODES[from]), from, units]),
  ];

  test.each([
    ["codes that lost their zeros", named((name) => Number(CODES[name])), coded],
    ["descriptions", named((name) => name), coded],
    ["Odoo's code and name", named((name) => `[${CODES[name]}] ${name}`), STAGES],
    ["codes and names, where stages have names", both, STAGES],
    ["codes and names, where stages have both", both, coded],
  ])("links may use %s", (_title, links, stages) => {
    expect(place(links, stages)).toEqual([NETWORK_COST, ""]);
  });

  test("a name that two codes could have lost their zeros to is refused", () => {
    const stages = withColumn(STAGES, 0, "Stage", "0412", "00412", "Frame", "Cart");
    expect(() => place([BOM, ["Frame", 412, 1]], stages)).toThrow(/From is "412"/);
  });

  const assemble = (...rows): any[] =>
    ATO_OPTIMAL(
      250,
      800,
      70,
      400,
      [["Part", "Holding", "Lead time", "Qty"], ["Motor", 30, 0.04, 1], ...rows],
      FIELDS,
    )[0];

  test("the lines of one part add up, if they agree otherwise", () => {
    expect(assemble(["Wheel", 5, 0.05, 3], ["wheel", "5,0", 0.05, 1])).toEqual([
      assemble(["Wheel", 5, 0.05, 4])[0],
      expect.stringContaining('components, row "Wheel": Per unit is added up over several lines.'),
    ]);
    expect(() => assemble(["Wheel", 5, 0.05, 3], ["Wheel", 6, 0.05, 1])).toThrow(
      /"Wheel" is repeated with another Holding/,
    );
  });
});
