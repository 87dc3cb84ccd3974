import fc from "fast-check";
import { contractOf, optimalOutcome } from "../../../src/models/dual-mode";
import { anyChain, chainOf } from "./support";

const PARTIES = ["keySupplier", "matchingSupplier", "assembler"];
const chain = chainOf("normal(400,60)", "beta(0.75,0.12)");
const gains = ({ profits, fallback }) => PARTIES.map((party) => profits[party] - fallback[party]);
const closeTo = (...values) => values.map((value) => expect.closeTo(value, 6));

test("by default the three split the gain over VMI evenly", () => {
  const gain = optimalOutcome(chain, "centralized").totalProfit - optimalOutcome(chain, "vmi").totalProfit;
  expect(gains(contractOf(chain, {}))).toEqual(closeTo(gain / 3, gain / 3, gain / 3));
});

test("a supplier gains nothing at its least share, and everything at its greatest", () => {
  const { shares, gain } = contractOf(chain, {});
  expect(gains(contractOf(chain, { keyShare: shares.key.min }))).toEqual(closeTo(0, gain / 2, gain / 2));
  expect(gains(contractOf(chain, { keyShare: shares.key.max }))).toEqual(closeTo(gain, 0, 0));
  expect(gains(contractOf(chain, { matchingShare: shares.matching.min }))).toEqual(closeTo(gain / 2, 0, gain / 2));
  expect(gains(contractOf(chain, { matchingShare: shares.matching.max }))).toEqual(closeTo(0, gain, 0));
});

test("a payment covers the supplier's production and its share", () => {
  const { keyQty, matchingQty, totalProfit } = optimalOutcome(chain, "centralized");
  const { keyPayment, matchingPayment } = contractOf(chain, { keyShare: 0.16, matchingShare: 0.22 });
  expect([keyPayment, matchingPayment]).toEqual(
    closeTo(4 * keyQty + 0.16 * totalProfit, 3 * matchingQty + 0.22 * totalProfit),
  );
});

test("a share that a party would refuse is an error that gives the range", () => {
  expect(() => contractOf(chain, { keyShare: 0.5 })).toThrow(/^keyShare is 0.5, but must be from 0.147\d+ to 0.220\d+/);
  expect(() => contractOf(chain, { matchingShare: -0.1 })).toThrow(/^matchingShare is -0.1, but must be from 0.203/);
  expect(() => contractOf(chain, { keyShare: 0.22, matchingShare: 0.27 })).toThrow(/plus matchingShare.*at most 0.42/);
});

test("a supplier that loses money under VMI has a least share of 0", () => {
  const { shares, fallback } = contractOf(chainOf("normal(40,1.5)", "uniform(0,1)"), {});
  expect(fallback.matchingSupplier).toBeCloseTo(-21.68, 2);
  expect(shares.matching.min).toBe(0);
  expect(shares.matching.value).toBeCloseTo((-21.68 + (210.94 - 90.07) / 3) / 210.94, 3);
});

test("a chain that makes a loss has no shares, but still splits the gain", () => {
  const losing = chainOf("normal(40,1.5)", "uniform(0,1)", { price: 12 });
  const contract = contractOf(losing, {});
  expect(contract.shares).toBeUndefined();
  expect(gains(contract)).toEqual(closeTo(contract.gain / 3, contract.gain / 3, contract.gain / 3));
  expect(() => contractOf(losing, { keyShare: 0.2 })).toThrow(/^keyShare must be left empty/);
});

test("shares stay within 0 and 1, and leave nobody worse off whenever that can be done", () => {
  fc.assert(
    fc.property(anyChain, (any) => {
      const contract = contractOf(any, {});
      const { shares, fallback, centralized } = contract;
      fc.pre(shares !== undefined);
      expect(Math.min(shares.key.value, shares.matching.value)).toBeGreaterThanOrEqual(0);
      expect(shares.key.value + shares.matching.value).toBeLessThanOrEqual(1 + 1e-12);
      const claims = PARTIES.reduce((sum, party) => sum + Math.max(fallback[party], 0), 0);
      expect(Math.min(...gains(contract)) >= -1e-6).toBe(claims <= centralized.totalProfit + 1e-6);
    }),
  );
});
