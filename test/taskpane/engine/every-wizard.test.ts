import { argumentNames } from "../../../functions/cells";
import { specOf } from "../../../functions/catalog";
import { parseFormula } from "../../../workbook/formula/parse";
import { partsOf } from "../../../taskpane/engine/terms/term";
import { solveWhatIf, whatIfOptions } from "../../../taskpane/engine/answer/what-if";
import { analysesOf, exampleDraft, inputsOf } from "../../../taskpane/engine/draft/draft";
import { argumentOf, inputFor, resolve } from "../../../taskpane/engine/problem/resolve";
import { WIZARDS } from "../../../taskpane/wizards";
import { expectClose } from "../../support/cells";
import { formulasOf, inNode, studyOf } from "./support";

const depthOf = (term) => Number(term.kind === "call") + Math.max(0, ...(term.args ?? []).map(depthOf));

describe.each(WIZARDS.map((wizard) => [wizard.title, wizard]))("%s", (_, wizard) => {
  const draft = { ...exampleDraft(wizard), extras: (wizard.extras ?? []).map(({ name }) => name) };

  test("has an input for every required argument, and an argument for every input", () => {
    const names = inputsOf(wizard).map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((name) => !argumentOf(wizard, name))).toEqual([]);
    for (const analysis of analysesOf(wizard)) {
      const spec = specOf(analysis.call);
      const required = argumentNames(spec).filter((name) => name !== "fields" && !spec.inputs[name].optional);
      expect(Object.keys(resolve(wizard, draft).inputs)).toEqual(
        expect.arrayContaining(required.map((name) => inputFor(analysis, name))),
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
      expect(depthOf(call)).toBeLessThanOrEqual(3);
    }
    expect(partsOf(studied.whatIf.formula.call)).toContain(studied.whatIf.formula.trials);
    for (const formula of formulasOf(studied)) expect(() => parseFormula(formula)).not.toThrow();
  });

  test("a what-if on any input passes through the plan itself", async () => {
    const problem = resolve(wizard, exampleDraft(wizard));
    const { figure } = wizard.whatIf;
    const setup = { analysis: wizard.plan, problem, choice: {}, points: 3 };
    const planned = (await studyOf(wizard, exampleDraft(wizard))).answers[0].number(figure);
    let checked = 0;
    for (const { key } of whatIfOptions(setup).variables) {
      const { points, current } = await solveWhatIf({ ...setup, choice: { variable: key, figure } }, inNode());
      for (const { y } of points.filter(({ x }) => x === current)) expectClose(y, planned, 1e-6);
      checked += points.filter(({ x }) => x === current).length;
    }
    expect(checked).toBeGreaterThan(0);
  });
});
