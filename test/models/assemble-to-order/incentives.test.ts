import fc from "fast-check";
import { leastBonus, leastPenalty, respondToBonus, respondToPenalty } from "../../../src/models/assemble-to-order";
import { expectClose } from "../../support/cells";

const SUPPLIERS = [
  { name: "Frames", holding: 30, leadTime: 20, investment: 400 },
  { name: "Motors", holding: 20, leadTime: 25, investment: 500 },
];
const size = fc.integer({ min: -100, max: 300 }).map((power) => 10 ** (power / 100));
const anySupplier = fc.record({ name: fc.constant("S"), holding: size, leadTime: size, investment: size });

/** Equations (16) and (26) from their definitions, for a lead time that is uniform on the mean ± `spread`. */
function costOf({ holding, leadTime, investment }, { penalty = 0, bonus = 0 }, planned, spread) {
  const [earliest, latest] = [leadTime - spread, leadTime + spread];
  const area = (gap) => Math.max(gap, 0) ** 2 / (4 * spread);
  const early = area(planned - earliest) - area(planned - latest);
  const late = area(latest - planned) - area(earliest - planned);
  const onTime = Math.min(Math.max((planned - earliest) / (2 * spread), 0), 1);
  return { onTime, cost: holding * early + penalty * late - bonus * onTime + (3 * investment) / spread ** 2 };
}

test.each([
  ["penalty", respondToPenalty],
  ["bonus", respondToBonus],
])("no other lead time or spread serves a supplier better under a %s", (kind, respond) => {
  fc.assert(
    fc.property(anySupplier, size, (supplier, amount) => {
      const [{ plannedLeadTime, spread, cost, onTime }] = respond([supplier], amount).responses;
      const at = (planned, width) => costOf(supplier, { [kind]: amount }, planned, width);
      const slack = 1e-9 * (Math.abs(cost) + amount);
      expect(Math.abs(at(plannedLeadTime, spread).cost - cost)).toBeLessThan(slack);
      expect(at(plannedLeadTime, spread).onTime).toBeCloseTo(onTime, 9);
      const rivals = [0.1, 0.5, 0.99, 1, 1.01, 2, 10].flatMap((factor) =>
        [0, 0.99 * onTime, onTime, 1.01 * onTime, 0.5, 1, 1.2].map(
          (chance) => at(supplier.leadTime + (2 * chance - 1) * factor * spread, factor * spread).cost,
        ),
      );
      expect(Math.min(...rivals)).toBeGreaterThan(cost - slack);
    }),
  );
});

test("the paper's suppliers reach equation (25)'s service level, and 100% at a bonus of 270", () => {
  expectClose(respondToPenalty(SUPPLIERS, 400).serviceLevel, (400 / 430) * (400 / 420));
  expectClose(respondToBonus(SUPPLIERS, 150).serviceLevel, 150 ** 6 / (48 * 400 * 900 * 48 * 500 * 400));
  expect(respondToBonus(SUPPLIERS, 270).serviceLevel).toBe(1);
});

test.each([
  ["penalty", leastPenalty, respondToPenalty],
  ["bonus", leastBonus, respondToBonus],
])("the least %s reaches the target, and a smaller one does not", (_, least, respond) => {
  const suppliers = fc.array(anySupplier, { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(suppliers, fc.constantFrom(1e-6, 0.3, 0.95, 0.9999), (list, target) => {
      const amount = least(list, target);
      expectClose(respond(list, amount).serviceLevel, target, 1e-11);
      expect(respond(list, amount * 0.9999).serviceLevel).toBeLessThan(target);
    }),
  );
});

test("a supplier that can be early or exact for free needs no incentive", () => {
  const free = [
    { ...SUPPLIERS[0], holding: 0 },
    { ...SUPPLIERS[1], investment: 0 },
  ];
  expect([leastPenalty(free, 0.99), leastBonus(free, 0.99)]).toEqual([0, 0]);
  expect(respondToPenalty(free, 0).serviceLevel).toBe(1);
  expect(leastPenalty([...free, SUPPLIERS[0]], 0.9)).toBeCloseTo(270, 9);
});
