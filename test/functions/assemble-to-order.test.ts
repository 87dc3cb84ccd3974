import { ATO_COST, ATO_INCENTIVES, ATO_OPTIMAL, ATO_PENALTY, ATO_REWARD } from "../../functions";
import { column, expectClose, records } from "../support/cells";

const TERMS = [250, 800, 70, 400] as const;
const HEADER = ["Component", "Holding", "Lead time"];
const PARTS = [HEADER, ["Frame", 30, 0.04], ["Motor", 20, 0.05]];
const SUPPLIERS = [
  ["Supplier", "Holding", "Lead time", "Investment"],
  ["Frames", 30, 20, 400],
  ["Motors", 20, 25, 500],
];

const totalCost = (components) => ATO_OPTIMAL(...TERMS, components, "total_cost")[0][0];
const notesOn = (...rows) => ATO_OPTIMAL(...TERMS, [HEADER, ...rows], "notes")[0][0];

describe("ATO_OPTIMAL and ATO_COST", () => {
  test("the report has a row for each part, then a Total row with the exact cost", () => {
    const rows = records(ATO_OPTIMAL(...TERMS, PARTS));
    expect(rows.map((row) => row.component)).toEqual(["Frame", "Motor", "Total"]);
    expect(rows[2]).toMatchObject({ total_cost: expect.closeTo(5168.47, 2), exact_cost: expect.closeTo(5601.3, 1) });
  });

  test("Per unit multiplies a part's holding cost and its reorder point, in both directions", () => {
    const wheels = [
      [...HEADER, "Per unit"],
      ["Frame", 30, 0.04, ""],
      ["Wheel", 5, 0.05, 4],
    ];
    const [[frame], [wheel]] = ATO_OPTIMAL(...TERMS, wheels, "reorder_point");
    expectClose(wheel, 4 * Number(ATO_OPTIMAL(...TERMS, PARTS, "reorder_point")[1][0]));
    const [[quantity]] = ATO_OPTIMAL(...TERMS, wheels, "assembly_qty");
    const given = wheels.map((row, at) => [...row, ["Reorder point", frame, wheel][at]]);
    expectClose(ATO_COST(quantity, ...TERMS, given, "total_cost")[0][0], totalCost(PARTS));
  });

  test("Lead time SD makes a plain lead time a gamma, and says where it does not", () => {
    const table = [
      [...HEADER, "Lead time SD"],
      ["Frame", 30, "0,04", 0.01],
      ["Motor", 20, 0.05, ""],
      ["Seat", 5, "uniform(0, 0.1)", 9],
    ];
    const asText = [
      HEADER,
      ["Frame", 30, "gamma(0.04, 0.01)"],
      ["Motor", 20, "exponential(0.05)"],
      ["Seat", 5, "uniform(0, 0.1)"],
    ];
    expect(totalCost(table)).toBe(totalCost(asText));
    expect(ATO_OPTIMAL(...TERMS, table, "notes")[0][0]).toMatch(/SD of Seat is not used.*Motor counts as exponential/);
  });

  test("a reorder point that covers a certain lead time is on time, whatever the rounding", () => {
    const table = [
      [...HEADER, "Reorder point"],
      ["Frame", 30, "constant(0.1)", 0.3],
    ];
    expect(ATO_COST(10, 3, 800, 70, 400, table, "service_level")).toEqual([[1]]);
  });

  test("a column of inputs is a what-if table, in which a bad row spares the others", () => {
    const grid = ATO_OPTIMAL(250, 800, column(70, -1, 90), 400, PARTS, "total_cost");
    expect(grid).toEqual([
      [totalCost(PARTS)],
      [{ message: expect.stringMatching(/^holding is -1/) }],
      [expect.any(Number)],
    ]);
  });

  test("notes name the assumption that is strained", () => {
    expect(notesOn(["Frame", 30, 15])).toMatch(/days are not mixed with years/);
    expect(notesOn(["Frame", 30, 0.4])).toMatch(/outlasts the batch.*use the "exact" method/);
    expect(notesOn(["Frame", 90, 0.04])).toMatch(/less to hold than its parts/);
    expect(notesOn(["Frame", 30, "normal(0.04, 0.04)"])).toMatch(/Frame is often below 0/);
    expect(notesOn(["Frame", 30, 0.04], ["Label", 0, 0.04])).toMatch(/Label can be held for free/);
  });

  test("bad input is named", () => {
    expect(() => ATO_OPTIMAL(...TERMS, PARTS, null, "exakt")).toThrow(/^method.*nearest is "exact"/);
    expect(() => totalCost([HEADER, ["Motor", 20, -1]])).toThrow(/row "Motor": Lead time is -1/);
    expect(() => ATO_COST(80, ...TERMS, PARTS)).toThrow(/no Reorder point column/);
    expect(() => totalCost([HEADER, ...Array.from({ length: 2001 }, (_, at) => [`P${at}`, 1, 1])])).toThrow(/2,000/);
  });
});

describe("incentives", () => {
  test("the penalty and the bonus found give the target, and the responses shown, when they are put back", () => {
    const [[penalty, bonus]] = ATO_INCENTIVES(95, SUPPLIERS, "penalty,bonus");
    expectClose(ATO_PENALTY(penalty, SUPPLIERS, "service_level")[0][0], 0.95);
    expectClose(ATO_REWARD(bonus, SUPPLIERS, "service_level")[0][0], 0.95);
    expect(ATO_INCENTIVES(95, SUPPLIERS, "supplier,spread")).toEqual(
      ATO_PENALTY(penalty, SUPPLIERS, "supplier,spread"),
    );
    expect(ATO_INCENTIVES(95, SUPPLIERS, "bonus_on_time")).toEqual(ATO_REWARD(bonus, SUPPLIERS, "on_time"));
  });

  test.each([ATO_PENALTY, ATO_REWARD])("no incentive is an answer with a note", (respond) => {
    const [line] = respond(0, SUPPLIERS, "service_level,spread,notes");
    expect(line).toEqual([0, "", expect.stringMatching(/no reason to plan/)]);
  });

  test("a spread wider than the mean lead time earns a note", () => {
    expect(ATO_REWARD(column(50, 240), SUPPLIERS, "notes")).toEqual([
      [expect.stringMatching(/Frames, Motors exceeds/)],
      [""],
    ]);
  });
});
