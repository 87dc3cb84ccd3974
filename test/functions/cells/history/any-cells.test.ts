import fc from "fast-check";
import { InputError } from "../../../../functions/cells";
import { fuzz } from "../../../support/fuzz";
import { MONDAY, read, split } from "./support";

const scrap = fc.constantFrom<unknown>(
  ...[
    null,
    0,
    1,
    2,
    3,
    -4,
    2.5,
    2023,
    2024,
    202401,
    MONDAY,
    MONDAY + 1,
    MONDAY + 7,
    MONDAY + 31,
    true,
    { message: "#N/A" },
  ],
  ...split("Item|Date|Week|Total|Fan|Price|Count|n/a|-|4,000|W1|W2|W53|Jan|Feb|Q1|Dec-23|1/2/24|13/2/24|M-1|5-Jan|Mon"),
);

fuzz(
  "any cells give a whole history, or an error that a planner can read",
  fc.property(
    fc
      .integer({ min: 1, max: 6 })
      .chain((width) =>
        fc.array(fc.array(scrap, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 6 }),
      ),
    (cells) => {
      let history;
      try {
        history = read(cells);
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      const { items, periods, starts = periods.map(() => 0), said } = history;
      expect(`${said} ${Array.from(periods, String)}`).not.toMatch(/undefined|NaN|\[object/);
      expect(Array.from(starts).every(Number.isFinite)).toBe(true);
      for (const { sales } of items)
        expect([sales.length, sales.some((sold) => sold < 0)]).toEqual([periods.length, false]);
    },
  ),
  600,
);

fuzz(
  "a block of sales is read as it stands, or a note says why not",
  fc.property(
    fc.integer({ min: 1, max: 14 }).chain((width) =>
      fc.array(fc.array(fc.oneof(fc.nat(6), fc.noBias(fc.nat(60_000))), { minLength: width, maxLength: width }), {
        minLength: 1,
        maxLength: 6,
      }),
    ),
    (block) => {
      const { sales, said } = read(block);
      if (!said) expect(Object.values(sales).flat()).toEqual(block.flat());
      const named = read([
        ["Item", ...block[0].map((_, at) => `W${at + 1}`)],
        ...block.map((row, at) => [`P${at}`, ...row]),
      ]);
      expect(Object.values(named.sales)).toEqual(block);
    },
  ),
);
