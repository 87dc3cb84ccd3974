import { chargePieces } from "../../../src/shared/tariff/pieces";
import { departures } from "../../../src/models/freight/departures";
import { freightCharge, shipmentMode } from "../../../src/shared/tariff";
import { expectClose } from "../../support/cells";
import { seededRandom } from "../../support/random";
import { plainCharge, randomTariff, tariffOf, TRUCKLOAD } from "./support";

const tariffs = Array.from({ length: 60 }, (_, seed) => randomTariff(seededRandom(seed)));
const volumes = Array.from({ length: 100 }, (_, step) => step + (step % 3 === 0 ? 0.37 : 0));

test("any tariff charges what its description says, and never less for more", () => {
  for (const tariff of tariffs) {
    const charges = volumes.map((volume) => freightCharge(tariff, volume));
    const wrong = volumes.filter((volume, at) => Math.abs(charges[at] - plainCharge(tariff, volume)) > 1e-9);
    expect(wrong).toEqual([]);
    expect(charges).toEqual(charges.toSorted((a, b) => a - b));
  }
});

test("the straight pieces cover every load up to a truck, and agree with the charge to their very ends", () => {
  for (const tariff of tariffs) {
    const pieces = chargePieces(tariff);
    expect([...pieces.map(({ from }) => from), tariff.truck?.capacity ?? Infinity]).toEqual([
      0,
      ...pieces.map(({ to }) => to),
    ]);
    for (const { from, to, fixed, rate } of pieces) {
      const end = Math.min(to, 1000);
      for (const load of end - from > 1e-3 ? [(from + end) / 2, end] : [end]) {
        expectClose(fixed + rate * load, plainCharge(tariff, load));
      }
    }
  }
});

test("a load reaches a rising break, or fills a truck, in spite of rounding", () => {
  const rising = tariffOf(
    [
      [0, 1],
      [0.8, 2],
    ],
    { kind: "all-units" },
  );
  expect(freightCharge(rising, 0.7 + 0.1)).toBeCloseTo(1.6, 12);
  expect(freightCharge(rising, 0.79)).toBe(0.79);
  expect([136 - 1e-12, 136 + 1e-12, 0].map((volume) => freightCharge(TRUCKLOAD, volume))).toEqual([3600, 3600, 0]);
});

test("a shipment's mode changes at the free shipping point and at a full truck", () => {
  const modes = [49, 51, 68, 70].map((volume) => shipmentMode(TRUCKLOAD, volume));
  expect(modes).toEqual(["part load", "part-filled truck", "full truck", "part load"]);
});

test("periods that ship the same intervals are counted once", () => {
  expect(departures([2, 3, 4], "period")).toEqual([
    { carries: [0], frequency: 2 / 12 },
    { carries: [1], frequency: 2 / 12 },
    { carries: [0, 1], frequency: 1 / 12 },
    { carries: [0, 2], frequency: 2 / 12 },
    { carries: [0, 1, 2], frequency: 1 / 12 },
  ]);
});

test("a cycle of 1e36 periods is counted exactly", () => {
  const primes = [1009, 1013, 1019, 1021, 1031, 1033, 1039, 1049, 1051, 1061, 1063, 1069];
  const all = departures(primes, "period");
  const total = (some) => some.reduce((sum, { frequency }) => sum + frequency, 0);
  expectClose(total(all), 1 - primes.reduce((idle, prime) => idle * (1 - 1 / prime), 1), 1e-12);
  expectClose(total(all.filter(({ carries }) => carries.includes(11))), 1 / 1069, 1e-12);
});
