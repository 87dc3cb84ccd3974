import fc from "fast-check";
import { termOf } from "../../../../taskpane/engine/terms/from-formula";
import { parseFormula } from "../../../../workbook/formula/parse";
import { printTerm } from "../../../../taskpane/engine/terms/print";
import { shareCalls } from "../../../../taskpane/engine/terms/shared-calls";
import { sumByGroup } from "../../../../taskpane/engine/terms/sum-by-group";
import { builtIn, columnOf, given, operate } from "../../../../taskpane/engine/terms/term";
import { inNode } from "../support";

const valueOf = async (formula) => inNode()(await termOf(parseFormula(formula), async () => []));

test("a printed term, read back as a formula, has the term's value", () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { depthSize: "small" },
      fc.double({ min: -9, max: 9, noNaN: true }).map((number) => given(number + 0)),
      fc
        .tuple(tie("term"), fc.constantFrom("+", "-", "*", "/", "^", "=", "<"), tie("term"))
        .map((parts) => operate(...(parts as [any, any, any]))),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(term, async (each: any) =>
      expect(await valueOf(printTerm(each, new Map()))).toEqual(await inNode()(each)),
    ),
  );
});

test("any text is printed as text, in pieces that Excel accepts", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom('"', "a", "&", ")", ",", "="), maxLength: 700, size: "max" }),
      async (text) => {
        const formula = printTerm(given(text), new Map());
        expect(await valueOf(formula)).toEqual([[text]]);
        for (const piece of formula.match(/"(?:[^"]|"")*"/g))
          expect(piece.slice(1, -1).replaceAll('""', '"').length).toBeLessThanOrEqual(255);
      },
    ),
  ));

test.each([
  ['FILTER({1;2;3},({"a";"B";"b"}="b")*({1;1;0}<>0))', [[2]]],
  ["INDEX({1,2;3,4},2,0)", [[3, 4]]],
  ["INDEX({1,2,3},2)", [[2]]],
  [
    'IF({1;""}="","none",{5,6})',
    [
      [5, 6],
      ["none", "none"],
    ],
  ],
  ['XLOOKUP("y",{"x";"Y"},{1;2})', [[2]]],
  ['INDEX({7;8},MATCH("y",{"x";"y"},0))', [[8]]],
  ['STDEV.S({2,4,"n/a",6})', [[2]]],
  ["ROUND(-2.5,0)", [[-3]]],
  ["VLOOKUP(2,{1,5;3,6},2)", [[{ message: "Only an exact lookup can be worked out here." }]]],
  ['"4,000"*2', [[{ message: '"4,000" is text, where a number is needed.' }]]],
])("%s gives what Excel would, or says that it cannot", async (formula, expected) => {
  expect(await valueOf(formula)).toEqual(expected);
});

describe("shared calls", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  function sharing() {
    const started = [];
    const solverFor = shareCalls(
      (_id, _args, signal) => new Promise((finish, fail) => started.push({ signal, finish, fail })),
    );
    const ask = () => {
      const controller = new AbortController();
      return { controller, result: solverFor(controller.signal)("F", [1]).catch((error) => error.name) };
    };
    return { started, ask };
  }

  test("the same call is made once, and goes on while anyone waits for it", async () => {
    const { started, ask } = sharing();
    const [first, second] = [ask(), ask()];
    first.controller.abort();
    jest.runAllTimers();
    started[0].finish([[7]]);
    expect([await first.result, await second.result, await ask().result]).toEqual(["AbortError", [[7]], [[7]]]);
    expect(started.map(({ signal }) => signal.aborted)).toEqual([false]);
  });

  test("a call that nobody waits for is cancelled, and one that failed is tried again", async () => {
    const { started, ask } = sharing();
    ask().controller.abort();
    jest.runAllTimers();
    expect(started[0].signal.aborted).toBe(true);
    const again = ask();
    started[1].fail(new RangeError());
    expect(await again.result).toBe("RangeError");
    ask();
    expect(started).toHaveLength(3);
  });
});

test("totals by group are those of the formula that the sheet gets", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.constantFrom("a", "A", "a*", "7", 7), fc.nat(99)), { minLength: 1 }),
      async (rows) => {
        const [keys, numbers] = [0, 1].map((at) => columnOf(rows.map((row) => row[at])));
        const term = sumByGroup(builtIn("UNIQUE", keys), keys, numbers);
        expect(await inNode()(term)).toEqual(await valueOf(printTerm(term, new Map())));
      },
    ),
  ));
