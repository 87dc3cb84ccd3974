import { toRange } from "../../../../functions/cells/grid";
import { itemTable } from "../../../../functions/families/ordering-items";
import { STAGES, LINES, BOM, place, withColumn, NETWORK_COST, HEADER, PRODUCTS, ship, FREIGHT } from "./support";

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
