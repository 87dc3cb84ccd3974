import { LIGHT } from "../../../taskpane/ui/charts/chart";
import { withOwnHistory } from "../../../taskpane/engine/draft/choosing";
import { exampleDraft } from "../../../taskpane/engine/draft/example";
import { keepingExamples, picked, studyOf } from "../engine/support";

/** What the Review says and draws with every extra turned on, by the name of each analysis. */
export async function reviewOf(wizard, draft) {
  const { answers } = await studyOf(wizard, {
    ...keepingExamples(wizard, draft),
    extras: wizard.extras.map(({ name }) => name),
  });
  const sections = {} as any;
  for (const answer of answers) {
    const { name, sentences, charts: makers = [] } = answer.outline.analysis;
    const charts = (await Promise.all(makers.map((make) => make(answer)))).filter(Boolean);
    const text = [...sentences(answer), ...charts.map(({ caption }) => caption)].filter(Boolean).join(" ");
    expect(text).not.toMatch(/NaN|undefined|Infinity| {2}/);
    sections[name] = { answer, text, charts };
  }
  return sections;
}

/** The data of each mark of one kind, such as "line", that a chart draws. */
export function marksOf(chart, kind: string) {
  const drawn = [];
  const Plot = new Proxy({}, { get: (_, name) => (data) => name === kind && drawn.push(data) });
  chart.draw({ Plot, palette: LIGHT, width: 300 });
  return drawn;
}

/** A wizard's draft once the user has picked these sales. */
export const withSales = (wizard, cells, draft = exampleDraft(wizard)) =>
  withOwnHistory(wizard, draft, picked(cells, "Sales"));

/** A column of an item list, by its label. */
export const columnOf = (list, label: string) => [...list.columns].find(([figure]) => figure.label === label)[1];

export const saidBy = (answer) => answer.outline.analysis.sentences(answer).filter(Boolean).join(" ");
