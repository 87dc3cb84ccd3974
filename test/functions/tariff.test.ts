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

  const CARD = "3 from 0; 2.5 from 100; 2 from 500";
  test.each([
    ["upper bounds", cells("Up to kg|Rate", "100|3", "500|2.5", "99999|2")],
    ["upper bounds, the last one open", cells("Rate|Weight to", "2|and above", "3|100", "2.5|500")],
    ["a minimum and a maximum", cells("Min|Max|Rate", "0|100|3", "100|500|2.5", "500||2")],
    ["bands as text", cells("Weight|Rate", "0-100|3", "100 – 500|2.5", "500+|2")],
    ["bands in words, with no header", cells("up to 100 kg|3", "up to 500 kg|2.5", "over 500 kg|2")],
    ["bands with signs", cells("Band|€/kg", "<100|3", "100 to 500|2.5", ">=500|2")],
    ["bands in mixed units", cells("Weight|Rate", "≤ 100 kg|3", "≤ 0.5 t|2.5", "0.5 t and above|2")],
    ["German headers", cells("Gewicht bis|Preis je 100 kg", "100|300,-", "500|250,--", "24000|200,- €")],
    [
      "French headers",
      cells("Tranche de poids|Prix aux 100 kg", "de 0 à 100|300", "de 100 à 500|250", "plus de 500|200"),
    ],
    ["Spanish headers", cells("Desde kg|Hasta kg|Precio por kg", "0|100|3", "100|500|2.5", "500|0|2")],
    ["rates per tonne", cells("From (kg)|EUR/t", "0|3000", "100|2500", "500|2000")],
    ["rates per hundredweight", cells("From lbs|Rate per cwt", "0|300", "100|250", "500|200")],
    ["the basis in a title", cells("Rates in EUR per 100 kg|0", "From|Rate", "0|300", "100|250", "500|200")],
    ["the basis in a footer", cells("From|Rate", "0|300", "100|250", "500|200", "All prices per 100 kg|0")],
    ["the basis in a row of units", cells("From|Rate", "kg|EUR/100kg", "0|300", "100|250", "500|200")],
    ["the basis in a column", cells("From|Price|Per", "0|3|1", "100|250|100", "500|2000|1000")],
    ["the basis in each cell", cells("0|3 €/kg", "100|250 per 100 kg", "500|2/kg")],
    ["bands across the page", cells("Lane|0-100|100-500|500+", "Hamburg|3|2.5|2")],
    ["headers down the side", cells("From|0|100|500", "Rate|3|2.5|2")],
    [
      "footers",
      cells("From|Rate", "0|3", "100|2.5", "500|2", "0|0", "Valid until 31 March|0", "0|Prices excl. 19% VAT"),
    ],
    [
      "a lane and its days",
      cells(
        "From|To|Valid from|From kg|Rate|Transit days",
        "A|B|45000|0|3|1.5",
        "A|B|45000|100|2.5|1.5",
        "A|B|45000|500|2|1.5",
      ),
    ],
  ])("reads a card with %s", (_, rates) => {
    expect(textOf(rates)).toBe(`incremental; ${CARD}`);
  });

  test("reads thousands marks in bands where only one reading joins them", () => {
    expect(textOf(cells("0-999|3", "1,000-1,999|2", "2,000+|1"))).toBe(
      "incremental; 3 from 0; 2 from 1000; 1 from 2000",
    );
  });

  test.each([
    [
      "across the page",
      [
        ["M", "N", "+45", "+100"],
        [70, 5.2, 4.1, 3.6],
      ],
    ],
    ["with signs that Excel dropped", cells("Origin|Currency|Min|-45|45|100", "FRA|EUR|70|5.2|4.1|3.6")],
    [
      "down the page",
      [
        ["Weight break", "Rate"],
        ["MIN", 70],
        ["N", 5.2],
        ["Q45", 4.1],
        ["Q100", 3.6],
      ],
    ],
    [
      "down the page, with no header",
      [
        ["M", 70],
        ["-45 kg", 5.2],
        ["+45 kg", 4.1],
        ["+100 kg", 3.6],
      ],
    ],
  ])("reads an air freight card %s as all-units", (_, rates) => {
    expect(textOf(rates)).toBe("all-units; 5.2 from 0; 4.1 from 45; 3.6 from 100; minimum 70");
  });

  test("prices per shipment make a flat tariff, which splits a load past its last band", () => {
    const text = "flat; 5.5 up to 2; 7.9 up to 5; 11.4 up to 10";
    expect(textOf(cells("Up to kg|Price per parcel", "2|5.5", "5|7.9", "10|11.4"))).toBe(text);
    expect(textOf(cells("Weight|Flat rate", "2|5.5", "5|7.9", "10|11.4"))).toBe(text);
    expect(textOf(cells("0-2|5.5", "2.01-5|7.9", "5.01-10|11.4"), 0, 0, 0, "flat")).toBe(text);
    const charges = FREIGHT_COST(column(0, 2, 2.001, 10, 10.5, 20, 23), text).flat();
    expect(charges).toEqual([0, 5.5, 7.9, 11.4, 16.9, 22.8, 30.7].map((charge) => expect.closeTo(charge, 9)));
    const open = textOf(cells("From|Price per order", "0|6", "50|free"));
    expect([open, ...FREIGHT_COST(column(49, 50, 1e6), open).flat()]).toEqual(["flat; 6 up to 50; 0 from 50", 6, 0, 0]);
  });

  test.each([
    [[cells("From|Rate|Fuel surcharge", "0|3|0.4")], /charges under "Rate" and "Fuel surcharge"/],
    [[cells("From|Rate|Peak", "0|3|0.4")], /numbers under "Peak"/],
    [[cells("From|Rate", "0|3", "Handling|12")], /row 3 of the range: From volume is "Handling"/],
    [[cells("From|Rate", "0|3", "Plus 12% fuel surcharge|0")], /says "Plus 12% fuel surcharge"/],
    [[cells("From kg|Rate per m3", "0|3")], /Rate is in m³, but must be in kg/],
    [[cells("Up to|Price per parcel", "2|5"), 0, 0, 0, "all-units"], /must be "flat" or left out/],
    [[cells("Up to|Price per kg", "2|5"), 0, 0, 0, "flat"], /since rates says "Price per kg"/],
    [[cells("0|30 flat", "50|0.5/kg")], /mixes prices per shipment and per unit/],
    [[cells("Weight|Rate", "100|3", "500|2")], /head them "Up to"/],
    [[cells("0|3", "100|0", "500|2")], /row 2 of the range: Rate is blank or 0/],
    [[cells("0|3", "100|0"), 0, 0, 0, "all-units"], /row 2 of the range: Rate is blank or 0/],
    [[cells("Up to|Price per parcel", "2|0", "5|7")], /row 2 of the range: Rate is blank or 0/],
    [[0], /rates is blank or 0, but must be above 0/],
    [[cells("M|N|45", "70|5|4", "80|6|5")], /2 rows of rates, but must have one. Choose one lane/],
    [
      [cells(LANE, "A|0|5|9|1", "A|5|9|9|1", "A|0|5|9|2", "A|5|9|9|3")],
      /Choose between rows 2 and 4 of the range; between 3 and 5/,
    ],
    [
      [cells(LANE, ...Array.from({ length: 300 }, (_, at) => `C${at}|0|5|9|${at + 1}`))],
      /differ in "Carrier". Choose one lane/,
    ],
  ])("refuses what it could misread: case %#", (args, message) => {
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
    expect(FREIGHT_COST(20, "Min 10; 0,5 from 10; fixed charge 4; 1,1250 from 0")).toEqual([[20.25]]);
  });

  test.each([
    ["45 from 0; truck 68 at 1,790", /ambiguous/],
    ["45 from 0; fixed 1; fixed 2", /"fixed 2", but has given that already/],
    ["45 from 5", /first break is 5, but must be 0/],
    ["45 from 0; 38 from 0", /a break is 0/],
    ["-45 from 0", /the rate is -45, but must be 0 or more/],
    ["45 from 0; truck 0 at 5", /capacity is 0/],
    ["45 from 0; lorry", /tariff has "lorry", but must be text from TARIFF/],
    ["0,5 from 0; 0,4 from 1.500", /both "0,5" and "1.500", but must keep to one decimal mark/],
    ["5 up to 2", /its kind must be "flat"/],
    ["flat; 5 up to 2; 7 from 3", /a break is 3, but must be 2/],
    ["flat; 5 up to 2; 7 up to 2", /must be above its start/],
    ["fixed 80", /tariff has no rate/],
    [45, /tariff is 45, but must be text from TARIFF/],
  ])("refuses %j", (text, message) => {
    expect(() => FREIGHT_COST(1, text)).toThrow(message);
  });
});
