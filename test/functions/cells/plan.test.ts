import * as cells from "../../../functions/cells";
import { column } from "../../support/cells";

const { choice, define, field, nonNegative, optional, plan, positive, serviceLevel, summed } = cells;

const spec = define({
  id: "SPEND",
  inputs: { qty: positive, price: nonNegative, packs: optional(positive, 1) },
  solve: ({ qty, price, packs }) => ({ total: qty * price * packs, packs }),
  fields: {
    total_cost: field("money", "", (result: any) => result.total),
    pack_count: field("count", "", (result: any) => (result.packs > 1 ? result.packs : undefined)),
  },
  lines: ({ total }) => [0.25, 0.75].map((share, at) => ({ name: `Part ${at + 1}`, cost: share * total })),
  lineFields: {
    part: field("text", "", (line: any) => line.name),
    part_cost: summed(field("money", "", (line: any) => line.cost)),
  },
  report: ["total_cost"],
  notes: ({ total }) => [total > 100 && "That is a lot."],
  example: { story: "", args: {} },
});
const SPEND = (qty, price, fields?, packs?) => plan(spec, { qty, price, fields, packs });
const error = (pattern) => ({ message: expect.stringMatching(pattern) });

describe("results", () => {
  test("a report has a header row, and notes last", () => {
    expect(SPEND(column(2, 50), 3)).toEqual([
      ["Total cost", "Notes"],
      [6, ""],
      [150, "That is a lot."],
    ]);
  });

  test("a report with lines ends in a Total row, which holds the plan fields", () => {
    expect(SPEND(2, 4, " ALL ")).toEqual([
      ["Part", "Part cost", "Total cost", "Pack count", "Notes"],
      ["Part 1", 2, "", "", ""],
      ["Part 2", 6, "", "", ""],
      ["Total", 8, 8, "", ""],
    ]);
  });

  test("named fields come bare and in order, however they are written", () => {
    for (const fields of ["pack_count,total_cost", "Pack count; TOTALCOST,", [["Pack count", "Total cost", 0]]])
      expect(SPEND(2, 4, fields, 3)).toEqual([[3, 24]]);
    expect(SPEND(2, 4, "total_cost,part")).toEqual([
      [8, "Part 1"],
      [8, "Part 2"],
    ]);
  });

  test("a result that overflows is an error, not a number", () => {
    expect(SPEND(column(1e200, 1), 1e200, "total_cost")).toEqual([[error(/too large or too small/)], [1e200]]);
  });
});

describe("series", () => {
  const weeks = (count, size) => ({
    periods: Array.from({ length: count }, (_, at) => `W${at + 1}`),
    values: new Float64Array(count).fill(size),
  });
  const spread: any = {
    ...spec,
    solve: (inputs) => inputs,
    fields: {
      price: field("money", "", ({ price }: any) => price),
      sales: cells.series("quantity", "", ({ qty, price }: any) => weeks(qty, price)),
      stock: cells.series("quantity", "", ({ qty }: any) => weeks(qty, 0)),
    },
    lines: ({ qty }) => [1, 2].map((size) => weeks(qty, size)),
    lineFields: {
      part: field("text", "", () => "Part"),
      orders: summed(cells.series("quantity", "", (line: any) => line)),
    },
    report: ["sales", "price"],
  };

  test("a series takes a column a period, however many each row has", () => {
    const bad = error(/^qty is -1/);
    expect(plan(spread, { qty: column(1, 2, -1), price: 5 })).toEqual([
      ["W1", "W2", "Price", "Notes"],
      [5, "", 5, ""],
      [5, 5, 5, ""],
      [bad, bad, bad, bad.message],
    ]);
    expect(plan(spread, { qty: 2, price: 5, fields: "price,sales" })).toEqual([[5, 5, 5]]);
  });

  test("several series are told apart by their headers, and a Total row adds them up by period", () => {
    expect(plan({ ...spread, report: ["part", "orders", "stock"] }, { qty: 2, price: 5 })).toEqual([
      ["Part", "Orders W1", "Orders W2", "Stock W1", "Stock W2", "Notes"],
      ["Part", 1, 1, "", "", ""],
      ["Part", 2, 2, "", "", ""],
      ["Total", 3, 3, 0, 0, ""],
    ]);
  });
});

test("a new field joins a released report only when its new argument is given", () => {
  const fields = { ...spec.fields, pack_count: cells.shownWith(["packs"], spec.fields.pack_count) };
  const run = (args) =>
    plan({ ...spec, fields, lineFields: {}, report: Object.keys(fields) }, { qty: 1, price: 1, ...args })[0];
  for (const asked of [null, "all"]) {
    for (const packs of [null, 0, "", [[0], [null]]])
      expect(run({ fields: asked, packs })).toEqual(["Total cost", "Notes"]);
    expect(run({ fields: asked, packs: [[0], [2]] })).toEqual(["Total cost", "Pack count", "Notes"]);
  }
  expect(run({ fields: "pack_count" })).toEqual([""]);
});

describe("columns", () => {
  test("columns, rows and single values combine", () => {
    expect(SPEND(column(1, 2), [[10, 20]], "total_cost", [[2]])).toEqual([[20], [80]]);
  });

  test("a bad row spares the others, and its notes say why", () => {
    const message = 'qty is "n/a", but must be a number.';
    expect(SPEND(column(1, "n/a", { code: "#N/A" }), 2, "total_cost,notes")).toEqual([
      [2, ""],
      [{ message }, message],
      [error(/#N\/A/), expect.stringMatching(/^qty is an error/)],
    ]);
  });

  test("a blank row is computed if that is valid, and is otherwise left empty, on either host", () => {
    expect(SPEND(column(1, 0, null, " ", "0"), 2, "total_cost,notes").slice(1)).toEqual(Array(4).fill(["", ""]));
    expect(SPEND(2, column(0, null, ""), "total_cost")).toEqual([[0], [0], [0]]);
    expect(SPEND(column(0, 1), column(5, 5), "total_cost")).toEqual([[error(/^qty is 0/)], [5]]);
  });

  test("formatted numbers are unwrapped", () => {
    expect(
      SPEND({ type: "FormattedNumber", basicValue: 2 }, [[{ type: "String", basicValue: "3" }]], "total_cost"),
    ).toEqual([[6]]);
  });

  test("a failing solver spoils only its row", () => {
    const solve = ({ qty }) => {
      if (qty === 2) throw new RangeError("out of memory");
      return { total: qty };
    };
    const grid = plan({ ...spec, solve } as any, { qty: column(1, 2, 3), price: 1, fields: "total_cost" });
    expect(grid).toEqual([[1], [error(/calculation failed: out of memory/)], [3]]);
  });
});

test.each([
  [[0, 1], "qty is 0, but must be above 0."],
  [[column(1, 2), true], "price is TRUE, but must be a number."],
  [[NaN, 1], /^qty is an error/],
  [[column(1, 2, 3), column(1, 2)], "qty has 3 rows and price has 2"],
  [
    [
      [
        [1, 2],
        [3, 4],
      ],
      1,
    ],
    /^qty is a block of 2 by 2 cells/,
  ],
  [[Array(250_001).fill([1]), 1], "qty has 250,001 rows, but the limit is 250,000."],
  [[1, 1, "totl cost"], /"totl cost".*Did you mean total_cost\?/],
  [[1, 1, 0.02], /^fields is 0.02.*optional inputs come after it/],
  [[column(1, 2), 1, "part"], /^qty is a column.*only plan fields/],
])("call %# is refused as a whole", (args: any, message) => {
  expect(() => SPEND(...(args as [any, any]))).toThrow(message);
});

test("a service level is a fraction or a percentage", () => {
  expect([0.98, 98, "98%", "98,0"].map((cell) => serviceLevel.read(cell, "level"))).toEqual(Array(4).fill(0.98));
  for (const cell of [0, 1, 5, 100, "9800%", null]) expect(() => serviceLevel.read(cell, "level")).toThrow(/^level is/);
});

test("a choice matches in any spelling, and a misspelt one gets the nearest", () => {
  const kind = choice(["incremental", "all-units"]);
  expect(kind.read("All Units", "kind")).toBe("all-units");
  expect(() => kind.read("incremantal", "kind")).toThrow(/nearest is "incremental"/);
});
