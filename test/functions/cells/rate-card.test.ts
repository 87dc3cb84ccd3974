// Rate cards as carriers word them. Each case is lines of cells, separated by semicolons.
import { TARIFF } from "../../../functions";
import { rangeOf, withZeros } from "../../support/cells";

const textOf = (card, ...rest) => TARIFF(withZeros(rangeOf(...card.split(";"))), ...rest)[0][0];
const CARD = "incremental; 3 from 0; 2.5 from 100; 2 from 500";
const BANDS = "0|3;100|2.5;500|2";

test.each([
  ...["Rate (100 kg)", "100-kg-Satz", "Preis 100 kg", "Frachtsatz €/dt", "Rate p. 100 kg", "Prix pour cent kilos"].map(
    (header) => [header, 100],
  ),
  ...["Prix à la tonne", "EUR/to", "Rate (t)", "Rate per metric ton", "Rate per 1.000 kg"].map((header) => [
    header,
    1000,
  ]),
  ["Rate per 50 kg", 50],
  ["Rate per 500 g", 0.5],
  ["Precio por 0,5 kg", 0.5],
  ["Rate 2024", 1],
  ["Zone 2 kg rate", 1],
] as [string, number][])("%s is the price of %d kg", (header, size) => {
  expect(textOf(`From kg|${header};0|${3 * size};100|${2.5 * size};500|${2 * size}`)).toBe(CARD);
});

test.each([
  "Staffelmenge|Betrag|pro;0|300|100;100|250|100;500|200|100",
  "From|Rate|Bezug;0|300|je 100 kg;100|250|je 100 kg;500|200|je 100 kg",
  "Toll Group rates from 1 May;From|Rate|Vehicle;0|3|Flat bed;100|2.5|Flat bed;500|2|Flat bed",
  "Höchstgewicht|Preis;100|3;500|2.5;9999|2",
  "Weight|Rate;bis 100|3;bis 500|2.5;darüber|2",
  "Weight|Rate;[0-100[|3;[100-500[|2.5;[500-∞[|2",
  "Peso|Precio;entre 0 y 100|3;entre 100 y 500|2.5;superior a 500*|2",
  `Express Plus 2024, zone 2;From|Rate;${BANDS};Valid until|45657`,
  "From|Rate;0|Fr. 3.–;100|CHF 2.50;500|2.-",
])("%s is read", (card) => {
  expect(textOf(card)).toBe(CARD);
});

test.each(["MIN|<45|>45|>100", "M|N|+45K|+100K", "Min|Normal|45+|100+"])("%s is an air freight card", (header) => {
  expect(textOf(`${header}|Transit;70|5.2|4.1|3.6|2`)).toBe(
    "all-units; 5.2 from 0; 4.1 from 45; 3.6 from 100; minimum 70",
  );
});

test.each(["Parcel price", "Paketpreis", "€/Sdg.", "Prix du colis", "Precio por bulto"])(
  "%s is a flat price",
  (header) => {
    expect(textOf(`Up to kg|${header};2|5.5;5|7.9`)).toBe("flat; 5.5 up to 2; 7.9 up to 5");
  },
);

test.each([
  [`From|Cent/kg;${BANDS}`, /under "Cent\/kg". Give the rates in whole currency/],
  [`From|Preis je angefangene 100 kg;${BANDS}`, /does not round a load up/],
  [`From|Rate per kg (min 50);${BANDS}`, /says "Rate per kg \(min 50\)"/],
  [`Fuel surcharge|12%;From|Rate;${BANDS}`, /says "Fuel surcharge 12%"/],
  [`Rates per 100 kg, min. 45 EUR;From|Rate;${BANDS}`, /row 1 of the range, says/],
  [`From kg|Rate per km;${BANDS}`, /is in km, but must be in kg/],
  ["From|Rate|Remark;0|45|flat;100|2.5|per kg", /mixes prices per shipment and per unit/],
  [`From|Rate;${BANDS};Postcode surcharge|15`, /is "Postcode surcharge"/],
  ["From kg|To kg;0|100;100|500", /must have a Rate column/],
  ["From|Rate|Base;0|3|50", /charges under "Rate" and "Base"/],
  ["From|Rate|Currency;0|3|EUR;100|2|USD", /mixes € and \$/],
  ["From|Rate;0|3%", /Rate is "3%", but must be an amount of money/],
  ["Up to kg|Price;2|5.5;5|7.9", /kind is left out, but must be given/],
  ["From|Rate;0|3;100|", /row 3 of the range: Rate is blank or 0/],
  ["From|Rate;0|;100|2", /row 2 of the range: Rate is blank or 0/],
])("%s is refused", (card, message) => {
  expect(() => textOf(card)).toThrow(message);
});

test("a last rate of 0 stands where a truck caps the charge, and rising rates where the card is plain", () => {
  expect(textOf("0|3;100|0", 0, 150, 300)).toBe("incremental; 3 from 0; 0 from 100; truck 150 at 300");
  expect(textOf("From|Rate;0|2;100|3")).toBe("incremental; 2 from 0; 3 from 100");
});
