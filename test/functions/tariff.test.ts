import fc from "fast-check";
import { FREIGHT_COST, TARIFF } from "../../functions";
import { formatTariff, parseTariff } from "../../functions/cells/tariff-text";
import { EXAMPLE_TARIFF, tariffSpec } from "../../functions/families/freight-tariff";
import { plan } from "../../functions/cells";
import { InputError } from "../../src/shared/input-error";
import { freightCharge } from "../../src/shared/tariff";
import { column } from "../support/cells";
import { fuzz } from "../support/fuzz";

/** Cells from lines of text, with whatever looks like a number as one. */
const cells = (...lines) =>
  lines.map((line) => line.split("|").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));
const textOf = (rates, ...rest) => TARIFF(rates, ...rest)[0][0];
const LANE = "Carrier|minm_wgh_qty|max_wgh_qty|minimum cost|rate";

describe("TARIFF", () => {
  test("gives readable text, as in its example", () => {
    expect(plan(tariffSpec, tariffSpec.example.args)).toEqual([[EXAMPLE_TARIFF]]);
    expect(textOf(34, 100, 68, 1800, "All units", 120)).toBe(
      "all-units; 34 from 0; fixed 100; minimum 120; truck 68 at 1800",
    );
    expect(textOf(0, 0, 68, 1800, 0, "")).toBe("incremental; 0 from 0; truck 68 at 1800");
  });

  test.each([
    ["no header", cells("0|45", "10|38.5")],
    ["a header of its own", cells("m³|EUR", "0|45", "10|38.5")],
    ["a title and blanks as zeros", cells("Rates for May|0", "0|0", "From|Rate", "0|45", "0|0", "10|38.5", "0|0")],
    ["columns and rows in another order", cells("Rate (per kg)|Note|From weight", "38.5|x|10", "45||0")],
    ["numbers as text", cells("|€ 45,00", "10,0|38,50 €")],
    ["an empty column", cells("|0|45", "|10|38.5")],
    ["a repeated row", cells("0|45", "10|38.5", "10|38.5")],
    ["bands that end one digit short", cells("From|To|Rate", "0.01|9.99|45", "10|and above|38.5")],
  ])("reads a card with %s", (_, rates) => {
    expect(textOf(rates)).toBe("incremental; 45 from 0; 38.5 from 10");
  });

  test("reads bands converted from pounds", () => {
    const rates = cells("From|To|Rate", "0|0.453592|2", "0.458128|9|1");
    expect(textOf(rates)).toBe("incremental; 2 from 0; 1 from 0.458128");
  });

  test("reads a first break that is free", () => {
    expect(textOf(cells("0|0", "10|38"), 80)).toBe("incremental; 0 from 0; 38 from 10; fixed 80");
  });

  test("takes the minimum charge from a carrier's card, for the lane or for each band", () => {
    const shared = TARIFF(cells(LANE, "A|100|999.99|20|0.5", "A|0|99.99|20|0.8"), 0, 0, 0, "all-units");
    expect(FREIGHT_COST(column(1, 50, 90, 200), shared)).toEqual(column(20, 40, 50, 100));
    const banded = TARIFF(cells(LANE, "A|0|0.5|2|1", "A|0.51|1|3|1", "A|1.01|99|4|2"), 0, 0, 0, "all-units");
    expect(FREIGHT_COST(column(0.2, 0.8, 1.5, 10), banded)).toEqual(column(2, 3, 4, 20));
  });

  test.each([
    [[cells(LANE, "A|0|2.5|9|1", "A|70.51|99|9|2")], /rates has a gap, with no rate from 2.5 to 70.51/],
    [[cells("100|2", "500|1")], /no rate from 0 to 100/],
    [[cells(LANE, "A|0|50|9|1", "A|40|99|9|2")], /overlap at 40/],
    [[cells("0|2", "0|1")], /overlap at 0 \(rates 2 and 1\)/],
    [[cells(LANE, "A|0|1|2|1", "A|1|9|3|1")], /kind must be "all-units"/],
    [[cells("Up to|Rate", "1|45", "20|38")], /"Up to", but must be From volume/],
    [[cells("0|tbd", "1|38")], /row 1 of the range: Rate is "tbd"/],
    [[cells("0|45", "10|")], /row 2 of the range: Rate is blank/],
    [[cells("0|45", "10|-1")], /Rate is -1, but must be 0 or more/],
    [[cells("0|10|45", "10|20|38")], /rates has 3 columns/],
    [[cells("From|Rate")], /rates has no rate/],
    [[Array.from({ length: 201 }, (_, from) => [from, 1])], /201 rate breaks, but the limit is 200/],
    [[null], /rates is blank/],
    [[5, 0, 68], /truckCost is blank or 0/],
    [[5, 0, 0, 1800], /truckCapacity is blank or 0/],
    [[5, 0, 0, 0, "incremntal"], /nearest is "incremental"/],
  ])("refuses %j", (args, message) => {
    expect(() => TARIFF(...args)).toThrow(message);
  });

  test("a column of charges gives a tariff a row", () => {
    const charges = FREIGHT_COST(10, TARIFF(2, column(5, -1, 7)));
    expect(charges).toEqual(column(25, { message: expect.stringMatching(/fixedCharge is -1/) }, 27));
  });
});

describe("tariff text", () => {
  const amount = fc.double({ min: 1e-9, max: 1e22, noNaN: true });
  const charge = fc.oneof(fc.constant(0), amount);
  const tariffs = fc
    .tuple(fc.boolean(), fc.uniqueArray(amount, { maxLength: 6 }), fc.infiniteStream(charge), fc.tuple(amount, amount))
    .map(([allUnits, starts, charges, [capacity, cost]]) => {
      const next = () => charges.next().value;
      const minimum = (least) => (allUnits && least ? { minimum: least } : {});
      return {
        kind: allUnits ? "all-units" : "incremental",
        breaks: [0, ...starts.sort((a, b) => a - b)].map((from) => ({ from, rate: next(), ...minimum(next()) })),
        fixedCharge: next(),
        minimumCharge: next(),
        ...(next() ? { truck: { capacity, cost } } : {}),
      };
    });

  fuzz(
    "reads back exactly, in any case and spacing",
    fc.property(tariffs, (tariff) => {
      const text = formatTariff(tariff);
      for (const spelling of [text, text.toUpperCase().replaceAll(" ", ""), ` ${text.replaceAll(" ", " \u00a0")};`]) {
        expect(parseTariff(spelling, "tariff")).toEqual(tariff);
      }
    }),
  );

  const pieces = fc.constantFrom(
    ..."; ; from truck at minimum fixed all-units 0 1 7 . , - e e999 1e308".split(" "),
    " ",
  );
  fuzz(
    "damaged text is a tariff that charges 0 or more, or a clear error",
    fc.property(fc.array(pieces, { maxLength: 8 }), fc.nat(90), fc.nat(9), (inserted, at, dropped) => {
      const text = EXAMPLE_TARIFF.slice(0, at) + inserted.join("") + EXAMPLE_TARIFF.slice(at + dropped);
      try {
        return freightCharge(parseTariff(text, "tariff"), 75) >= 0;
      } catch (error) {
        return error instanceof InputError && error.message.startsWith("tariff");
      }
    }),
  );

  test("may be typed, in any order and with a decimal comma", () => {
    expect(FREIGHT_COST(20, "Min 10; 0,5 from 10; fixed charge 4; 1.125 from 0")).toEqual([[20.25]]);
  });

  test.each([
    ["45 from 0; truck 68 at 1,790", /ambiguous/],
    ["45 from 0; fixed 1; fixed 2", /"fixed 2", but has given that already/],
    ["45 from 5", /first break is 5, but must be 0/],
    ["45 from 0; 38 from 0", /a break is 0/],
    ["-45 from 0", /the rate is -45, but must be 0 or more/],
    ["45 from 0; truck 0 at 5", /capacity is 0/],
    ["45 from 0; lorry", /tariff has "lorry", but must be text from TARIFF/],
    ["fixed 80", /tariff has no rate/],
    [45, /tariff is 45, but must be text from TARIFF/],
  ])("refuses %j", (text, message) => {
    expect(() => FREIGHT_COST(1, text)).toThrow(message);
  });
});
