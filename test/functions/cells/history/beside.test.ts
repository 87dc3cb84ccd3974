import { arg, define, field, nonNegative, plan, salesRows } from "../../../../functions/cells";
import { column } from "../../../support/cells";
import { BOTH, WEEKS, under, transpose } from "./support";

describe("columns beside a history", () => {
  const spec = define({
    id: "TEST",
    about: "",
    inputs: { history: arg(salesRows, ""), factor: arg(nonNegative, "") },
    solve: ({ history, factor }) => history.item.sales[0] * factor,
    fields: { first: field("number", "", (value: number) => value) },
    example: { story: "", args: {} },
  });
  const history = [["Sales"], ...under(WEEKS), ["Total", ...BOTH]];
  const run = (history, factor) => plan(spec, { history, factor, fields: "first" }).flat();

  test.each([[[2, 3]], [["Factor", 2, 3]], [[2, 3, null]], [["Factor", 2, 3, 5]], [[0, "Factor", 2, 3, 0]]])(
    "%j lines up with the items",
    (cells) => {
      expect(run(history, column(...cells))).toEqual([24, 9]);
    },
  );

  test("a row lines up with items down the page, and one item takes any number of values", () => {
    expect(run(transpose(under(WEEKS)).with(0, ["Week", "Fan", "Lamp"]), [["Factor", 2, 3]])).toEqual([24, 9]);
    expect(run(under(WEEKS).slice(0, 2), column(2, 3))).toEqual([24, 36]);
  });

  test("a column of another length is refused", () => {
    expect(() => run(history, column(1, 2, 3, 4, 5, 6))).toThrow(/equally long/);
  });
});
