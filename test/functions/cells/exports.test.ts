// Made-up tables in the shapes in which business systems export them.
import {
  ATO_OPTIMAL,
  FREIGHT_COST,
  HUB_MINMAX,
  JELS_OPTIMAL,
  SAFETY_STOCK_PLACEMENT,
  TARIFF,
} from "../../../functions";
import { SINGLE_LINK_COST } from "../../../functions";
import { toRange } from "../../../functions/cells/grid";
import { itemTable } from "../../../functions/families/ordering-items";
import { column, expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";

const FIELDS = "total_cost,notes";
const STAGES = [
  ["Stage", "Lead time", "Holding", "Demand", "Demand SD"],
  ["Bolt", 9, 0.2, "", ""],
  ["Plate", 14, 1.5, "", ""],
  ["Frame", 4, 6, "", ""],
  ["Cart", 3, 11, 40, 12],
];
const LINES = [
  ["Frame", "Bolt", 8],
  ["Frame", "Plate", 2],
  ["Cart", "Frame", 3],
];
const BOM = ["To", "From", "Units"];
const place = (links: any = [BOM, ...LINES], stages: any = STAGES): any[] =>
  SAFETY_STOCK_PLACEMENT(stages, links, 0.95, FIELDS)[0];
const withColumn = (table, at, ...cells) => table.map((row, index) => row.with(at, cells[index]));
const [NETWORK_COST] = place();

const HEADER = ["Product", "Demand", "Volume", "Holding"];
const [FAN, LAMP, HEATER, KETTLE] = [
  ["Fan", 40, 0.5, 0.3],
  ["Lamp", 25, 0.2, 0.4],
  ["Heater", 10, 1.1, 0.9],
  ["Kettle", 17, 0.35, 0.25],
];
const PRODUCTS = [FAN, LAMP, HEATER, KETTLE];
const ship = (...rows): any[] => SINGLE_LINK_COST(2, rows, TARIFF(2, 60), FIELDS)[0];
const [FREIGHT] = ship(HEADER, ...PRODUCTS);

describe("columns", () => {
  test.each([
    ["Parent Item", "Component Item", "Qty Per Assembly"],
    ["Material", "Component", "Comp. Qty (CUn)"],
    ["Production BOM No.", "No.", "Quantity per"],
    ["Assembly", "Member Item", "Member Quantity"],
    ["Product", "BoM Lines/Component", "BoM Lines/Quantity"],
    ["product_tmpl_id", "bom_line_ids/product_id", "bom_line_ids/product_qty"],
    ["PARENT_PART_NO", "COMPONENT_PART_NO", "QTY_REQD"],
    ["Parent", "Item number", "Usage"],
    ["Baugruppe", "Komponentennummer", "Menge"],
    ["Übergeordnete Artikelnr.", "Artikelnr.", "Stueckzahl"],
    ["Article parent", "Code composant", "Qté"],
    ["Código padre", "Código del componente", "Cantidad por"],
    ["Transfer-to Code", "Transfer-from Code", "Quantity"],
  ])("%s, %s and %s head a bill of materials", (...header) => {
    expect(place([header, ...LINES])).toEqual([NETWORK_COST, ""]);
  });

  test.each([
    ["Material", "Pl. Deliv. Time", "Unrestricted", "Open PO Qty", "Moving price", "Min. Lot Size", "Rounding value"],
    [
      "Materialnummer",
      "Planlieferzeit",
      "Frei verwendbar",
      "Bestellbestand",
      "Standardpreis",
      "Mindestlosgröße",
      "Rundungswert",
    ],
    [
      "No.",
      "Lead Time Calculation",
      "Inventory",
      "Qty. on Purch. Order",
      "Unit Cost",
      "Minimum Order Quantity",
      "Order Multiple",
    ],
    [
      "Item number",
      "Purchase lead time",
      "Physical inventory",
      "Ordered",
      "Cost price",
      "Min. order quantity",
      "Multiple",
    ],
    [
      "ITEM_NUMBER",
      "PROCESSING_LEAD_TIME",
      "ON_HAND_QUANTITY",
      "ON_ORDER_QTY",
      "ITEM_COST",
      "MOQ",
      "FIXED_LOT_MULTIPLIER",
    ],
    [
      "Name",
      "Purchase Lead Time",
      "Location On Hand",
      "Location On Order",
      "Average Cost",
      "Min Order Qty",
      "Reorder Multiple",
    ],
    ["Internal Reference", "Delivery Lead Time", "Quantity On Hand", "Incoming", "Cost", "Minimum order", "Pack size"],
    [
      "Code article",
      "Délai d'appro",
      "Qté en stock",
      "En commande",
      "Prix de revient",
      "Qté mini de commande",
      "Colisage",
    ],
    [
      "Nº artículo",
      "Plazo de entrega",
      "Existencias",
      "Cant. en pedido",
      "Coste unitario",
      "Pedido mínimo",
      "Múltiplo",
    ],
    ["MARC-MATNR", "MARC-PLIFZ", "LABST", "On order", "STPRS", "BSTMI", "BSTRF"],
  ])("%s, %s, %s and the rest head a list of items", (...header) => {
    const note = jest.fn();
    const [{ item }] = itemTable(true).readRange(toRange([header, ["A", 2, 3, 4, 5, 6, 7]]), "items", note);
    expect(item).toMatchObject({ leadTime: 2, onHand: 3, onOrder: 4, unitCost: 5, minimumOrder: 6, pack: 7 });
    expect(note).not.toHaveBeenCalled();
  });

  const beside = (title, ...cells) => [HEADER, ...PRODUCTS].map((row, at) => [...row, [title, ...cells][at]]);

  test.each([
    ["MOQ", 500, 100, "", 50],
    ["Yield", "98%", "n/a", "n/a", "n/a"],
    ["Blocked", "", "X", "", ""],
    ["Transit", "3 days", "2W", "1W", "1W"],
    ["Currency", "EUR", "USD", "EUR", "EUR"],
    ["Basis", "weekly", "monthly", "weekly", "weekly"],
    ["Forecast qty", 1, 2, 3, 4],
    ["Status", "Active", "Active", "Obsolete", "Active"],
    ["Lot", "min. 500", "12x1", "8 per box", "ca. 5%"],
  ])("an unused column %s is named, with the optional ones not found", (title, ...cells) => {
    expect(ship(...beside(title, ...cells))).toEqual([
      FREIGHT,
      `products: column "${title}" is not used. Optional columns not found: Vendor holding, Buyer holding.`,
    ]);
  });

  test.each([
    ["Description", "Fan 230 V", "Lamp", "2 kW heater", 1700],
    ["UoM", "EA", "M", "EA", "KG"],
    ["Currency", "EUR", "EUR", "EUR", "EUR"],
    ["Item no.", 1001, 1002, 1003, 1004],
    ["Class", "A", "B", "C", "X"],
    ["Bin", "12B", "3B", "7C", "1A"],
    ["Changed", "2024-03-01", "01.02.2024", "15.03.2024", "3.4.24"],
    ["Empty", 0, 0, 0, 0],
  ])("an unused column %s is harmless", (title, ...cells) => {
    expect(ship(...beside(title, ...cells))).toEqual([FREIGHT, ""]);
  });

  test("a pivot table's headers are read", () => {
    const header = ["Row Labels", "Sum of Demand", "Mittelwert von Volumen", "Moyenne de Coût de possession"];
    expect(ship(header, ...PRODUCTS)).toEqual([FREIGHT, ""]);
  });

  test("a unit of measure is not the quantity, whatever that is called", () => {
    const lines = LINES.map((line) => [...line, "pcs"]);
    expect(place([["To", "From", "Qty", "Units"], ...lines])).toEqual([NETWORK_COST, ""]);
    expect(place([["To", "From", "Fld 7", "Units"], ...lines])[1]).toMatch(/"Fld 7" is not used.*not found: Units/);
    expect(place(withColumn([BOM, ...LINES], 2, "Qty", "8 pcs", "2 ST", "3x"))).toEqual([NETWORK_COST, ""]);
  });

  test("SAP's line numbers and price unit are not taken for names and prices", () => {
    const note = jest.fn();
    const cells = [
      ["Item", "Material", "Lead time", "On hand", "Price unit"],
      [10, "A", 1, 5, 100],
      [20, "B", 2, 0, 1],
    ];
    const lines = itemTable(true).readRange(toRange(cells), "items", note);
    expect(lines).toMatchObject([
      { name: "A", item: { unitCost: undefined } },
      { name: "B", notes: [] },
    ]);
    expect(note).toHaveBeenCalledWith(expect.stringContaining('"Price unit"'));
  });

  test("a column of words is named where it could be the missing Tier", () => {
    const stages = STAGES.map((row, at) => [...row, ...(at ? [0.01, "Plant"] : ["Commitment saving", "Group"])]);
    expect(place(undefined, stages)[1]).toMatch(/"Group" is not used.*Tier/);
  });
});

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
