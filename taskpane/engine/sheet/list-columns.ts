/** The columns of a list: a row for each item, or for each line of an analysis. */
import type { SolvedList } from "../answer/item-list";
import type { Figure } from "../answer/outline";
import type { Solved } from "../answer/solve";
import { TEXT, UNITS_PER_PERIOD, withUnit, type Measure } from "../measures";
import { keepBlanks } from "../problem/rows";
import { builtIn, given, isFailure, operate, partsOf, type Term, type Value } from "../terms/term";
import { asGiven, isComputedText, isScaled, valuesOf } from "./inputs";
import { explained, type Source } from "./list-notes";
import { shownTerm } from "./results";
import type { Work } from "./setting";

export interface Column {
  readonly header: string;
  readonly term: Term;
  readonly measure: Measure;
  /** What it holds now, which decides its width and format. */
  readonly values: readonly Value[];
  /** It is a part of a spill that another column shows better. */
  readonly isHidden?: boolean;
  readonly isKey?: boolean;
}

/** One formula, and the columns that it fills. */
export interface Spill {
  readonly term: Term;
  readonly columns: readonly Column[];
}

export interface List {
  /** The analysis's name and title. */
  readonly name: string;
  readonly title: string;
  /** The function's result, with a row for each of the list's. */
  readonly call: Term;
  readonly rowCount: number;
  /** Whether its rows come from the user's own range, which may grow. */
  readonly follows: boolean;
  /** It adds up another list with UNIQUE, which the reader of a shared copy may lack. */
  readonly isSummary?: boolean;
  /** The first column names the rows. */
  readonly results: readonly Spill[];
  readonly inputs: readonly Column[];
  readonly notes?: Column;
}

export const alone = (column: Column): Spill => ({ term: column.term, columns: [column] });

export function itemList(work: Work, list: SolvedList): List {
  const { study, words } = work;
  const { items, spills } = list;
  const columnOf = (figure: Figure): Column => ({
    ...figure,
    header: words.header(figure, study.problem.period),
    values: list.columns.get(figure) ?? [],
  });
  const main = spills[spills.length - 1];
  const notes = columnOf(main.figures[main.figures.length - 1]);
  // A row number for each result, where the list has no names.
  const isNumbered = items.names.kind === "built-in" && items.names.name === "SEQUENCE";
  const names = isNumbered ? builtIn("SEQUENCE", builtIn("ROWS", main.term)) : items.names;

  const ofItems = Object.entries(study.problem.inputs).flatMap(([feeds, input]) =>
    (input?.lines ?? []).flatMap(({ term, ...line }) => {
      const isOfItem = term.kind === "built-in" && term.name === "INDEX" && term.args[1] === items.chosen;
      return isOfItem && !isComputedText({ ...line, term }) ? { ...line, feeds, term: asGiven(term.args[0]) } : [];
    }),
  );
  const inputs = ofItems.flatMap(({ label, unit, term: column, measure }): Column[] => {
    const header = withUnit(label, words.reword(unit));
    const means = meansBeside(work, column);
    if (means)
      return [
        {
          header: withUnit(`${label}, forecast`, words.unit(UNITS_PER_PERIOD, study.problem.history!.period)),
          measure: UNITS_PER_PERIOD,
          ...means,
        },
      ];
    const values = valuesOf(work, column);
    return [{ header, term: values.includes("") ? keepBlanks(column) : column, measure, values }];
  });
  return {
    name: study.wizard.plan.name,
    title: "Plan for every item",
    call: main.term,
    rowCount: items.count,
    follows: true,
    results: [
      alone({ header: "Item", term: names, measure: TEXT, values: list.names }),
      { term: main.term, columns: [...main.figures.slice(0, -1).map(columnOf), { ...notes, isHidden: true }] },
      ...spills.slice(0, -1).map(({ term, figures }) => ({ term, columns: figures.map(columnOf) })),
    ],
    inputs,
    notes: explained(
      work,
      { ...notes, term: list.shownNotes },
      {
        caller: study.wizard.plan,
        result: main.figures[0].term,
        sources: ofItems.filter(
          ({ term }) => !partsOf(term).some((part) => part.kind === "call" && part.id === "FORECAST"),
        ),
        failures: new Map(list.failures.map(({ item, message }) => [item - 1, message])),
      },
    ),
  };
}

/** For a column of the forecast, which may hold distributions, the column of their means. It comes after the names. */
function meansBeside({ study }: Work, column: Term): Pick<Column, "term" | "values"> | undefined {
  const forecast = column.kind === "built-in" && column.args[0];
  if (!forecast || forecast.kind !== "call" || forecast.id !== "FORECAST") return undefined;
  if (study.values.get(column)?.some(([value]) => typeof value === "number")) return undefined;
  const values = (study.values.get(forecast) ?? []).map((row) => row[1]);
  return { term: builtIn("INDEX", forecast, given(0), given(2)), values };
}

export function linesList(work: Work, answer: Solved): List | undefined {
  const { analysis, lines, lineNotes } = answer.outline;
  if (!lines) return undefined;
  const { study, words } = work;
  const columns = lines.figures.map((figure): Column => {
    const values = answer.cellsOf(figure.term).flat();
    return {
      ...figure,
      header: words.header(figure, answer.period),
      values,
      isHidden: Boolean(figure.inDays) || figure.name === "notes",
    };
  });
  const inDays = lines.figures.flatMap((figure) => {
    if (!figure.inDays) return [];
    const values = answer.cellsOf(figure.inDays).flat();
    return alone({ header: words.header(figure, "day"), term: shownTerm(figure), measure: figure.measure, values });
  });

  const parts = new Set(partsOf(lines.call));
  const tables = Object.values(study.problem.inputs).flatMap((input) =>
    input?.table && parts.has(input.term) ? input.table : [],
  );
  const [names] = columns;
  const asText = (term: Term) => operate(term, "&", given(""));
  // The lines' own table is the one that has their names, once each.
  const own = tables.find(({ typed: [first] }) => {
    const keys = first
      ? valuesOf(work, first.term).flatMap((key) => (key === "" ? [] : String(key).toLowerCase()))
      : [];
    const distinct = new Set(keys);
    return distinct.size === keys.length && names.values.some((name) => distinct.has(String(name).toLowerCase()));
  });
  const lookUp = (column: Term) => {
    const [wanted, keys] = [names.term, own!.typed[0].term].map(asText);
    // MATCH would read these characters as wildcards. XLOOKUP does not, but a shared copy may meet an Excel without it.
    if (names.values.some((name) => /[*?~]/.test(String(name))))
      return builtIn("XLOOKUP", wanted, keys, column, given(""));
    return builtIn("IFERROR", builtIn("INDEX", column, builtIn("MATCH", wanted, keys, given(0))), given(""));
  };
  const shownAlready = new Set(columns.map(({ header }) => header));
  const inputs = (own?.typed.slice(1) ?? []).map(({ header, unit, term, measure }): Column => ({
    header: withUnit(header, words.reword(unit)),
    term: lookUp(isScaled(term) ? builtIn("IFERROR", term, term.args[0]) : term),
    measure,
    values: valuesOf(work, term),
  }));
  const sources = (own?.columns ?? []).flatMap(({ header, term }): Source[] =>
    isScaled(term) ? [{ feeds: header, label: header, term: lookUp(term.args[0]) }] : [],
  );
  const result = columns.find(({ measure }) => measure.format !== "text") ?? names;
  const failed = [...result.values.keys()].filter((row) => isFailure(result.values[row]));
  const failures = new Map(failed.map((row, at) => [row, answer.failures[at]?.message ?? ""]));
  return {
    name: analysis.name,
    title: analysis.title,
    call: lines.call,
    rowCount: answer.lines.length,
    follows:
      tables.some(({ address }) => address) ||
      [...parts].some((part) => part.kind === "given" && part.cells.length > 1 && part.origin),
    results: [{ term: lines.call, columns }, ...inDays],
    inputs: inputs.filter(({ header, measure }) => measure.format !== "text" || !shownAlready.has(header)),
    notes:
      lineNotes &&
      explained(work, columnIn(work, answer, lineNotes), {
        caller: analysis,
        result: result.term,
        names: names.term,
        sources,
        failures,
      }),
  };
}

function columnIn({ words }: Work, answer: Solved, figure: Figure): Column {
  return { ...figure, header: words.header(figure, answer.period), values: answer.cellsOf(figure.term).flat() };
}

export function subtotalsList(work: Work, answer: Solved): List | undefined {
  const { analysis, subtotals } = answer.outline;
  if (!subtotals || !analysis.subtotals) return undefined;
  return {
    name: `by ${analysis.subtotals.by}`,
    title: analysis.subtotals.title,
    call: subtotals[0].term,
    rowCount: answer.subtotals.length,
    follows: false,
    isSummary: true,
    results: subtotals.map((figure) => alone(columnIn(work, answer, figure))),
    inputs: [],
  };
}
