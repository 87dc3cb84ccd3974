/** An uncertain input that is fitted from the user's history, or from order and delivery dates. */
import { builtIn, call, given, OMITTED, operate, type Term } from "../terms/term";
import type { Selection } from "../draft/draft";
import { unitOf } from "../measures";
import { convert } from "./convert";
import { leftOut, mistakeKey, type InputLine, type ItemList, type Resolved } from "./problem";
import { measureOf, unitIn, type Setting } from "./resolve-entry";
import { filterLines, keepBlanks, rowsOf } from "./rows";
import { samplesOf, seriesIn } from "./samples";

export function resolveFit(setting: Setting, selection: Selection | undefined, items?: ItemList): Resolved {
  const { key, input, entry, period } = setting;
  const { label } = input;
  const refuse = (message: string) => leftOut(label, { [mistakeKey(key)]: message });
  if (!selection?.origin) return refuse("Select the cells in your sheet, then choose Use selection.");
  const measure = measureOf(input);
  const { mistake, inPercent, order } = samplesOf(entry, selection, items, measure);
  if (mistake) return refuse(mistake);

  const word = (slot: string): Term => {
    const source = entry.sources[slot];
    return source?.kind === "typed" && source.text ? given(source.text) : OMITTED;
  };
  // Unlike a division, a per cent sign leaves blanks and remarks for FIT to skip.
  const fit = (history: Term) =>
    call("FIT", inPercent ? operate(history, "&", given("%")) : history, given("distribution"), word("family"));
  const series = entry.form === "history" ? seriesIn(entry, selection, items) : undefined;
  let [fitted, fittedForAll]: (Term | undefined)[] = [];
  let lines: InputLine[] = [];
  if (series) {
    const cells = given(series.cells, series.origin);
    const history = series.cells.some((row) => row.includes("")) ? keepBlanks(cells) : cells;
    fitted = fit(items && series.cells.length > 1 ? builtIn("INDEX", history, items.chosen, given(0)) : history);
    if (series.cells.length > 1) fittedForAll = fit(history);
  } else {
    const rows = rowsOf(selection);
    const column = (slot: string) => {
      const source = entry.sources[slot];
      return source?.kind === "column" ? rows.columnWithBlanks(source.column) : OMITTED;
    };
    lines = filterLines(rows);
    fitted =
      entry.form === "history"
        ? fit(column("history"))
        : call(
            "FIT_DATES",
            column("ordered"),
            column("delivered"),
            given("distribution"),
            word("family"),
            order ? given(order) : OMITTED,
          );
  }

  const unit = entry.form === "dates" ? "day" : unitIn(setting);
  const converted = convert(fitted, measure, unit, period);
  const line: InputLine = {
    label: `${label}, fitted`,
    term: fitted,
    measure,
    unit: unitOf(measure, unit),
    converted,
    shape: "text",
  };
  return {
    label,
    term: converted ?? fitted,
    forAll: fittedForAll && (convert(fittedForAll, measure, unit, period) ?? fittedForAll),
    lines: [...lines, line],
    variables: [{ key, label, measure, unit: line.unit, term: fitted, scales: true }],
    mistakes: {},
  };
}
