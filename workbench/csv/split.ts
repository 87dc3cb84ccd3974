/** The text of a CSV file as rows of fields. */
import Papa from "papaparse";

/** Of those that fit equally well the first is taken, since a comma is the likeliest to stand inside a field. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 200_000;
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
  const { data: rows, errors } = parse(text, separator);
  if (errors.length > 0) {
    throw new Error(
      `Row ${(errors[0].row ?? 0) + 1} has a quotation mark that does not close its field. Close it, or write a mark inside a field as "".`,
    );
  }
  return { rows, separator };
}

/** Spaces after a separator are no part of the field, so that a quotation mark after them opens a quoted one. */
function parse(text: string, separator: string, options?: Papa.ParseConfig): Papa.ParseResult<string[]> {
  const escaped = separator.replace(/[^\w]/, "\\$&");
  const start = new RegExp(`(^|${escaped}) *("[^"]*(?:""[^"]*)*")|(${escaped}) +`, "gm");
  return Papa.parse(text.replace(start, "$1$2$3"), { ...options, delimiter: separator, newline: "\n" });
}

function likeliestSeparator(text: string): string {
  const samples = SEPARATORS.map((separator) => sample(text, separator));
  const best = samples.reduce((one, other) => (other.fit > one.fit ? other : one));
  // One column of numbers with decimal commas, under a header.
  const isOneColumn = /^[^,\n]*[^,\d\n][^,\n]*\n(?:-?\d+(?:,\d+)?\n*)+$/.test(text.split("\n", 20).join("\n"));
  return best.fit < 0.5 || (best.separator === "," && isOneColumn) ? NONE : best.separator;
}

/** `fit` is the share of rows that the separator splits, plus the share that it splits into the commonest number of fields. */
function sample(text: string, separator: string) {
  const { data: rows } = parse(text.slice(0, SAMPLE_LENGTH), separator, { preview: SAMPLE_ROWS, skipEmptyLines: true });
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  const commonest = Math.max(0, ...counts.values());
  const divided = rows.filter(({ length }) => length > 1).length;
  return { separator, fit: (divided + commonest) / Math.max(rows.length, 1) };
}
