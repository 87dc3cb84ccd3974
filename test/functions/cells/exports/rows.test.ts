import { expectClose } from "../../../support/cells";
import { seededRandom } from "../../../support/random";
import { STAGES, place, HEADER, FAN, LAMP, HEATER, KETTLE, PRODUCTS, ship, FREIGHT } from "./support";

describe("rows", () => {
  const [FIRST, SECOND, ALL] = [
    [65, 0.7, 0.7],
    [27, 1.45, 1.15],
    [92, 2.15, 1.85],
  ];

  test.each([
    [
      "Excel's subtotals",
      [FAN, LAMP, ["Light Total", ...FIRST], HEATER, KETTLE, ["Hot Total", ...SECOND], ["Grand Total", ...ALL]],
    ],
    ["SAP's stars", [FAN, LAMP, ["*", 65, "", ""], HEATER, KETTLE, ["*", 27, "", ""], ["**", 92, "", ""]]],
    ["a German pivot table", [FAN, LAMP, ["Licht Ergebnis", ...FIRST], HEATER, KETTLE, ["Gesamtergebnis", ...ALL]]],
    ["a total above its rows", [["Total", ...ALL], ...PRODUCTS]],
    ["a total of one column", [...PRODUCTS, ["Summe", "92,00", "", ""]]],
    ["rules and page breaks", [FAN, ["-----", "---", "---", "---"], LAMP, ["Page 1 of 2"], HEADER, HEATER, KETTLE]],
  ])("%s are passed over", (_title, rows) => {
    expect(ship(HEADER, ...rows)).toEqual([FREIGHT, ""]);
  });

  test.each([
    [/"Alle"/, [...PRODUCTS, ["Alle", ...ALL]]],
    [/"Light" and "Hot"/, [["Light", ...FIRST], FAN, LAMP, ["Hot", ...SECOND], HEATER, KETTLE]],
    [/"All", "Light" and "Hot"/, [["All", ...ALL], ["Light", ...FIRST], FAN, LAMP, ["Hot", ...SECOND], HEATER, KETTLE]],
    [/"Light", "Hot" and "All"/, [FAN, LAMP, ["Light", ...FIRST], HEATER, KETTLE, ["Hot", ...SECOND], ["All", ...ALL]]],
    [/"Hot"/, [FAN, LAMP, HEATER, KETTLE, ["Hot", ...SECOND]]],
    [/row 4 of the range/, [FAN, LAMP, ["", ...FIRST], HEATER, KETTLE]],
    [/"Records:"/, [...PRODUCTS, ["Total", ...ALL], ["Records:", 4]]],
  ])("%s is passed over and named", (named, rows) => {
    expect(ship(HEADER, ...rows)).toEqual([FREIGHT, expect.stringMatching(named)]);
  });

  test.each([
    [["Alle", 92, "", ""]],
    [["Alle", 92, 0.54, 0.41]],
    [["Average", 23, 0.5375, 0.4625]],
    [["Alle", 92, 41.95, 35.25]],
    [["Ø", 23, 0.54, 0.46]],
    [["Maximum", 40, 1.1, 0.9]],
    [["Somme", 3, 0.1, 0.2]],
  ])("%j may be a product, so it is planned and named", (row) => {
    const [cost, notes] = ship(HEADER, ...PRODUCTS, row);
    expect(cost).toBeGreaterThanOrEqual(FREIGHT);
    expect(notes).toMatch(`row "${row[0]}": the n`);
  });

  test.each(["Dim Sum", "Total Care", "@SUM(A1)", "Sum 41 poster", "Summer hat"])(
    "a last product %s is kept",
    (name) => {
      expect(ship(HEADER, FAN, LAMP, HEATER, KETTLE.with(0, name))).toEqual([FREIGHT, ""]);
    },
  );

  test.each([
    ["Bike/Plant", "Bike/Shop"],
    ["Day shift", "Week store"],
    ["(Plant)", "(Shop)"],
    ["Total", "Shop"],
    ["Source", "Target 2"],
  ])("a link from %s to %s is kept", (from, to) => {
    const pair = (a, b) =>
      place(
        [
          ["From", "To"],
          [a, b],
        ],
        [STAGES[0], [a, 9, 1, "", ""], [b, 1, 3, 10, 4]],
      )[0];
    expect(pair(from, to)).toBe(pair("A", "B"));
  });

  test("a stage that holds the sums of its parts is kept", () => {
    const stages = STAGES.with(3, ["Frame", 23, 1.7, "", ""]);
    const reordered = [0, 1, 4, 2, 3].map((at) => stages[at]);
    expectClose(place(undefined, stages)[0], place(undefined, reordered)[0]);
  });

  test("among unlabelled sums, that of a group of one is named too", () => {
    const notes = ship(HEADER, FAN, LAMP, ["Light", ...FIRST], HEATER, HEATER.with(0, "Hot"))[1];
    expect(notes).toMatch(/"Light", "Heater" and "Hot"/);
  });

  test("a row above the header is named", () => {
    expect(ship(FAN, HEADER, LAMP, HEATER)[1]).toMatch(/"Fan": passed over/);
  });

  test("few ordinary tables earn a note on sums, and none loses a row", () => {
    const random = seededRandom(3);
    const upTo = (most) => Math.ceil(most ** random());
    const notes = Array.from({ length: 200 }, () => {
      const rows = Array.from({ length: 2 + upTo(200) }, (_, at) => [
        `P${at}`,
        upTo(200),
        upTo(20) / 10,
        upTo(20) / 10,
      ]);
      return ship(HEADER, ...rows)[1];
    });
    expect(notes.filter((text) => /sums/.test(text)).length).toBeLessThanOrEqual(2);
    expect(notes.join()).not.toMatch(/passed over/);
  });
});
