import fc from "fast-check";
import { withinBudget } from "../../../src/models/ordering/budget";
import { knownItem, settingOf } from "./simulation";

/** An order for exponential demand, of which mean·e^(−quantity/mean) goes unmet. */
function wishOf({ mean, price, shortageCost, packs, pack = 1, minimumOrder = 0 }) {
  const { terms } = knownItem(settingOf({ shortageCost, pack, minimumOrder }));
  const quantity = pack * (Math.ceil(minimumOrder / pack) + packs);
  return { terms, price, quantity, unmet: (ordered) => mean * Math.exp(-ordered / mean) };
}

const prevented = ({ terms, unmet }, quantity) => terms.demandWeight * (unmet(0) - unmet(quantity));

/** The most shortage that a budget can prevent, by dynamic programming over whole amounts of money. */
function mostPrevented(wishes, budget) {
  let best = Array(budget + 1).fill(0);
  for (const wish of wishes)
    best = best.map((most, money) => {
      const { pack, minimumOrder } = wish.terms;
      for (let quantity = pack; quantity <= wish.quantity && quantity * wish.price <= money; quantity += pack)
        if (quantity >= minimumOrder)
          most = Math.max(most, best[money - quantity * wish.price] + prevented(wish, quantity));
      return most;
    });
  return best[budget];
}

const upTo = (max) => fc.integer({ min: 1, max });
const anyWish = fc
  .record({
    mean: upTo(30),
    price: upTo(5),
    shortageCost: upTo(20),
    packs: upTo(20),
    pack: fc.constantFrom(1, 1, 4),
    minimumOrder: fc.constantFrom(0, 0, 6),
  })
  .map(wishOf);

test("a budget is kept, in orders that the supplier takes, and prevents nearly as much shortage as it can", () => {
  fc.assert(
    fc.property(
      fc.array(anyWish, { minLength: 10, maxLength: 15 }),
      fc.integer({ min: 200, max: 600 }),
      (wishes, budget) => {
        const quantities = withinBudget(wishes, budget);
        const total = (of) => wishes.reduce((sum, wish, at) => sum + of(wish, quantities[at]), 0);
        expect(total(({ price }, quantity) => price * quantity)).toBeLessThanOrEqual(budget);
        const isAllowed = ({ terms: { pack, minimumOrder }, quantity: most }, quantity) =>
          quantity === 0 || (quantity % pack === 0 && quantity >= minimumOrder && quantity <= most);
        expect(total(isAllowed)).toBe(wishes.length);
        expect(total(prevented) / mostPrevented(wishes, budget)).toBeGreaterThan(0.98);
      },
    ),
    { numRuns: 30 },
  );
});

test("orders that are equally sure to sell share the money in proportion", () => {
  const sure = (packs) => wishOf({ mean: 1e9, price: 1, shortageCost: 1, packs });
  expect(withinBudget([sure(100), sure(300)], 200)).toEqual([50, 150]);
});
