/** The text of a CSV file as rows of fields. */
import Papa from "papaparse";

/**
 * Of those that fit equally well the first is taken, since a comma is the likeliest to stand inside a field. One with
 * a space comes before its plain form, so that a quote after the space opens a quoted field.
 */
const SEPARATORS = ["\t", "; ", ";", " | ", "|", ", ", ","];
const SAMPLE_ROWS = 200;
/** Stands for the separator of a file of one column. */
const NONE = "\u001f";

export function split(content: string): { rows: string[][]; separator: string } {
  // A file from DOS ends in Ctrl+Z.
  let text = content.replace(/\r+\n|\r/g, "\n").replaceAll("\u001a", "");
  if (text.includes("\0")) throw new Error("The file is neither a workbook nor text.");
  // Excel's own way for a file to name its separator.
  const [declaration = "", declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  text = text.slice(declaration.length);

  const separator = declared ?? likeliestSeparator(text);
  const { data: rows, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  if (errors.length > 0) {
    const line = text.slice(0, errors[0].index).split("\n").length + (declared ? 1 : 0);
    throw new Error(
      `Line ${line} has a quotation mark that does not close its field. Close it, or write a mark inside a field as "".`,
    );
  }
  return { rows, separator: separator.trim() || separator };
}

function likeliestSeparator(text: string): string {
  const samples = SEPARATORS.map((separator) => sample(text, separator));
  const best = samples.reduce((one, other) => {
    const isPlainForm = one.separator.trim() === other.separator && other.isClean && other.width > one.width;
    return other.fit > one.fit || (other.fit === one.fit && isPlainForm) ? other : one;
  });
  // One column of numbers with decimal commas, under a header.
  const isOneColumn = /^[^,\n]*[^,\d\n][^,\n]*\n(?:-?\d+(?:,\d+)?\n*)+$/.test(text.split("\n", 20).join("\n"));
  return best.fit < 0.5 || (best.separator === "," && isOneColumn) ? NONE : best.separator;
}

/** `fit` is the share of rows that the separator splits, plus the share that it splits into the commonest number of fields. */
function sample(text: string, separator: string) {
  const options = { delimiter: separator, newline: "\n", preview: SAMPLE_ROWS, skipEmptyLines: true } as const;
  const { data: rows, errors } = Papa.parse<string[]>(text, options);
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, commonest] = [...counts].sort(([, a], [, b]) => b - a)[0] ?? [1, 0];
  const divided = rows.filter(({ length }) => length > 1).length;
  const isClean = errors.length === 0;
  return { separator, width, isClean, fit: ((divided + commonest) / Math.max(rows.length, 1)) * (isClean ? 1 : 0.9) };
}
