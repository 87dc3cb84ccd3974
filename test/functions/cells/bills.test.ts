// Bills of materials as business systems export them. Each case is lines of cells, separated by semicolons.
import { SAFETY_STOCK_PLACEMENT } from "../../../functions";
import { rangeOf, withZeros } from "../../support/cells";

const STAGES = "Stage|Lead time|Holding|Demand|Demand SD;Bolt|9|0.2;Plate|14|1.5;Frame|4|6;Cart|3|11|40|12";
const LINES = "Frame|Bolt|8;Frame|Plate|2;Cart|Frame|3";
const range = (text) => rangeOf(...text.split(";"));
const place = (links, stages = range(STAGES)): any[] =>
  SAFETY_STOCK_PLACEMENT(stages, links, 0.95, "stage,pooled_demand,notes");
/** Each stage's demand, which a wrong quantity or parent would change. */
const EXPLODED = { Bolt: 960, Plate: 240, Frame: 120, Cart: 40 };

function expectPlan(rows, note, demands: object = EXPLODED) {
  expect(Object.fromEntries(rows)).toEqual(demands);
  expect(rows[0][2]).toMatch(note);
}

test.each([
  "Parent SKU|Component SKU|Quantity Required per Unit",
  "Bill of Materials|Item|BoM Quantity",
  "Structure Item|Sub-item|Sum of Qty",
  "ITMREF_0|CPNITMREF_0|LIKQTY_0",
  "Oberartikel|Unterartikel|Menge/Einheit",
  "Article père|Article fils|Coef.",
  "Artículo principal|Componente|Cant. necesaria",
  "Produkt|Stücklistenpositionen/Komponente|Stücklistenpositionen/Menge",
  "Produit|Lignes de nomenclature/Composant|Lignes de nomenclature/Quantité",
])("%s head a bill of materials", (header) => {
  expectPlan(place(range(`${header};${LINES}`)), /^$/);
});

test("links may have NetSuite's groups and Odoo's units", () => {
  expectPlan(
    place(range("To|From|Qty;Frame|Parts : Small : Bolt|8.00 Unit(s);Frame|Metal : Plate|2;Cart|Frame|3")),
    /^$/,
  );
});

describe("an indented list", () => {
  test.each([
    "Level|Component|Qty;0|Cart|1;1|Frame|3;2|Bolt|8;2|Plate|2",
    "Lvl|Product|Qty per;1|Cart;2|Frame|3;3|Bolt|8;3|Plate|2;|Total|13",
    "Niveau|Article|Quantité;1|Cart|1;1.1|Frame|3;1.1.1|Bolt|8;1.1.2|Plate|2",
    "CS12;Explosion level|Item|Component number|Comp. Qty (CUn);0||Cart;0.1|0010|Frame|3;..2|0010|Bolt|8;..2|0020|Plate|2",
    "Stufe|Artikelnr.|Artikelbezeichnung|Menge;0|900|Cart|1;1|500|Frame|3;2|412|Bolt|8;2|413|Plate|2",
    "Level|Item|Qty;0|Cart;1|Frame|1;2|Bolt|8;2|Plate|2;1|Frame|2;2|Plate|2;2|Bolt|8",
  ])("%s is read by its levels", (text) => {
    for (const links of [range(text), withZeros(range(text))]) expectPlan(place(links), /read as an indented list/);
  });

  test("counts a subassembly's parts once, wherever it is used", () => {
    const links = range("Level|Item|Qty;0|Cart;1|Frame|3;2|Bolt|8;2|Plate|2;0|Rack;1|Frame|1;2|Bolt|8;2|Plate|2");
    const demands = { Bolt: 1040, Plate: 260, Frame: 130, Cart: 40, Rack: 10 };
    expectPlan(place(links, range(`${STAGES};Rack|2|8|10|3`)), /^links is read[^.]*\.$/, demands);
  });

  test.each([
    ["1|Frame|3;2|Bolt|8", /"Frame" has a quantity, but no line above it/],
    ["0|Cart;2|Bolt|8", /row 3 of the range: Level is 2, but must be at most one below/],
    ["0|Cart;top|Frame|3", /Level is "top"/],
    ["0|Cart;1|Frame|1;2|Bolt|8;1|Frame|2;2|Bolt|16", /parts of "Frame" twice, and they differ/],
  ])("%s is refused", (lines, message) => {
    expect(() => place(range(`Level|Item|Qty;${lines}`))).toThrow(message);
  });
});

describe("a stage that holds the sums of others", () => {
  const links = range(`To|From|Units;${LINES}`);

  test("is passed over and named if no link names it", () => {
    for (const stages of [`${STAGES};Alle|30|18.7|40|12`, STAGES.replace(";", ";Alle|30|18.7|40|12;")])
      expectPlan(place(links, range(stages)), /^stages, row "Alle": passed over as a total[^.]*\.$/);
  });

  test("is planned quietly if one does", () => {
    const stages = STAGES.replace("Plate|14|1.5;Frame|4|6", "Plate|104|11.57;Frame|113|11.77");
    expectPlan(place(links, range(stages)), /^$/);
  });
});
