import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { parseFormula } from "../../../workbook/formula/parse";
import { partsOf } from "../../../taskpane/engine/terms/term";
import { outlineOf } from "../../../taskpane/engine/answer/outline";
import { solveWhatIf, whatIfOptions } from "../../../taskpane/engine/answer/what-if";
import { analysesOf, inputsOf } from "../../../taskpane/engine/draft/draft";
import { decidersOf } from "../../../taskpane/engine/draft/ways";
import { argumentOf, inputFor, resolve } from "../../../taskpane/engine/problem/resolve";
import { WIZARDS } from "../../../taskpane/wizards";
import { expectClose } from "../../support/cells";
import { everyExample, formulasOf, inNode, keepingExamples, studyOf } from "./support";

const depthOf = (term) => Number(term.kind === "call") + Math.max(0, ...(term.args ?? []).map(depthOf));

const WAYS = WIZARDS.flatMap(everyExample).map((way) => ({
  ...way,
  name: [way.wizard.title, ...Object.entries(way.settings).map((pair) => pair.join(" "))].join(", "),
}));

describe.each(WAYS)("$name", ({ wizard, draft: example }) => {
  const draft = { ...keepingExamples(wizard, example), extras: (wizard.extras ?? []).map(({ name }) => name) };

  test("has an input for every required argument, and an argument for every input", () => {
    const names = inputsOf(wizard).map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    const problem = resolve(wizard, draft);
    const plan = outlineOf(wizard.plan, problem);
    const parts = analysesOf(wizard).flatMap((analysis) => partsOf(outlineOf(analysis, problem, plan).call));
    const inTables = inputsOf(wizard).flatMap((input: any) => Object.values(input.fromInputs ?? {}));
    const isUsed = (name) =>
      argumentOf(wizard, name) ||
      [...decidersOf(wizard), "history", ...inTables].includes(name) ||
      parts.includes(problem.inputs[name].term);
    expect(names.filter((name) => !isUsed(name))).toEqual([]);
    for (const analysis of analysesOf(wizard)) {
      const spec = specOf(analysis.call);
      const required = argumentNames(spec).filter((name) => name !== "fields" && !spec.inputs[name].optional);
      expect(Object.keys(problem.inputs)).toEqual(
        expect.arrayContaining(
          required
            .filter((name) => typeof analysis.args?.[name] !== "function")
            .map((name) => inputFor(analysis, name)),
        ),
      );
    }
  });

  test("its example solves, in sentences and charts, with a short chain of calls", async () => {
    const studied = await studyOf(wizard, draft, true);
    expect(studied.answers.map(({ outline }) => outline.analysis)).toEqual(analysesOf(wizard));
    for (const answer of studied.answers) {
      const { analysis, call } = answer.outline;
      const charts = await Promise.all((analysis.charts ?? []).map((make) => make(answer)));
      const text = [...analysis.sentences(answer), ...charts.map((chart) => chart?.caption)].filter(Boolean).join(" ");
      expect(text).toMatch(/\.$/);
      expect(text).not.toMatch(/NaN|undefined|Infinity/);
      // A history adds HISTORY_OF and FORECAST to the chain.
      expect(depthOf(call)).toBeLessThanOrEqual(studied.problem.history ? 5 : 3);
    }
    if (wizard.whatIf) expect(partsOf(studied.whatIf.formula.call)).toContain(studied.whatIf.formula.trials);
    for (const formula of formulasOf(studied)) expect(() => parseFormula(formula)).not.toThrow();
  });

  test("a what-if on any input passes through the plan itself", async () => {
    if (!wizard.whatIf) return expect((await studyOf(wizard, example, true)).whatIf).toBeUndefined();
    const problem = resolve(wizard, example);
    const { figure } = wizard.whatIf;
    const setup = { analysis: wizard.plan, problem, choice: {}, points: 3 };
    const planned = (await studyOf(wizard, example)).answers[0].number(figure);
    let checked = 0;
    for (const { key } of whatIfOptions(setup).variables) {
      const { points, current } = await solveWhatIf({ ...setup, choice: { variable: key, figure } }, inNode());
      for (const { y } of points.filter(({ x }) => x === current)) expectClose(y, planned, 1e-6);
      checked += points.filter(({ x }) => x === current).length;
    }
    expect(checked).toBeGreaterThan(0);
  });
});

test("each wizard has an icon of its own, and What to order comes first", () => {
  expect(new Set(WIZARDS.map(({ icon }) => icon)).size).toBe(WIZARDS.length);
  expect(WIZARDS[0].title).toBe("What to order");
});
