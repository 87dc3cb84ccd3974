import type { SheetPlan } from "../../excel";
import { STYLES } from "./sheet-writer";
import { builtIn } from "../terms/term";
import type { Solved } from "../answer/solve";
import type { Study } from "../answer/study";
import type { Input } from "../description";
import { COUNT, TEXT } from "../measures";
import type { ItemList } from "../problem/problem";
import { writeHistory } from "./history";
import { writeLine, writeTable } from "./inputs";
import { writeAnswer, writeLines, writeTotals, writeWhatIf } from "./results";
import { TermWriter } from "./term-writer";

/** The sheet that a wizard inserts. What may grow long, such as tables and lists, comes after what is read first. */
export function planSheet(study: Study, name: string): SheetPlan {
  const { wizard, problem, answers, list, whatIf } = study;
  const sheet = new TermWriter(name);
  const written = new Set<Input>();
  const resolved = (inputs: readonly Input[] = []) => inputs.flatMap((input) => problem.inputs[input.name] ?? []);
  const writeInputs = (inputs: readonly Input[] = []) => {
    const fresh = inputs.filter((input) => !written.has(input) && written.add(input));
    for (const { lines } of resolved(fresh)) for (const line of lines) writeLine(sheet, line, study);
  };

  sheet.title(name);
  sheet.paragraph(`${wizard.question} Change the yellow cells, and the plan follows.`, STYLES.quiet);
  if (list) sheet.heading("Totals");
  const writeList = list && writeTotals(sheet, list, problem.period);

  const inputs = wizard.sections.flatMap((section) => section.inputs);
  sheet.heading("Inputs");
  if (list) writeChosenItem(sheet, list.items, study);
  writeInputs(inputs);

  // The list may need an extra's inputs even where the item shown has no answer to it.
  for (const extra of list?.extras ?? [])
    if (!answers.some(({ outline }) => outline.analysis === extra)) writeInputs(extra.inputs);

  const writeSection = (answer: Solved) => {
    const { analysis } = answer.outline;
    sheet.heading(list ? `${analysis.title}, for the item shown` : analysis.title);
    writeInputs(analysis.inputs);
    writeAnswer(sheet, answer);
    writeLines(sheet, answer);
  };
  const [plan, ...extras] = answers;
  // The list has the plan of every item. An extra compares itself with the chosen item's, so that must stand too.
  if (!list || extras.length > 0) writeSection(plan);
  // Before the extras, so that the chart is printed whole on the first page.
  if (whatIf) {
    sheet.heading(list ? "What if, for the item shown" : "What if");
    writeWhatIf(sheet, whatIf);
  }
  extras.forEach(writeSection);
  for (const table of resolved([...written])) writeTable(sheet, table, study);
  writeList?.();
  writeHistory(sheet, problem);
  return sheet.finish();
}

function writeChosenItem(sheet: TermWriter, { chosen, names, lines, address = "" }: ItemList, study: Study): void {
  const name = builtIn("INDEX", names, chosen);
  for (const line of [
    ...lines,
    { label: "Item shown, by its place in the list", term: chosen, measure: COUNT, unit: `in ${address}` },
    { label: "Item", term: name, measure: TEXT, unit: "", shape: "text" as const },
  ])
    writeLine(sheet, line, study);
}
