import { call } from "../../functions/catalog";
import { argumentNames, parametersOf } from "../../functions/cells";
import type { Family, Field, Input, Spec, TableReader } from "../../functions/cells";
import { toRange, type Value } from "../../functions/cells/grid";
import { showNumber } from "../../src/shared/input-error";
import { columnName } from "../../workbook/address";

const escape = (text: string): string => text.replace(/[\\|*_<[`]/g, "\\$&");

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** Four significant digits, so that the page is the same on every machine. */
function show(cell: Value): string {
  if (typeof cell === "object" && cell) throw new Error(`A worked example gives an error: ${cell.message}`);
  if (typeof cell !== "number") return escape(String(cell ?? ""));
  return showNumber(Math.abs(cell) < 1e-9 ? 0 : Math.abs(cell) >= 1e4 ? Math.round(cell) : Number(cell.toPrecision(4)));
}

/** The columns of a table for which its tooltip has no room. */
function detailsOf(input: (Input<unknown> & { help: string }) | undefined): string {
  if (input?.kind !== "table") return "";
  const columns = Object.values((input as Input<unknown> as TableReader<unknown>).columns);
  const rest = columns.filter(({ title }) => !new RegExp(`\\b${title}\\b`).test(input.help));
  const titles = rest.map(({ title, reader }) => (reader.optional ? `${title} (optional)` : title));
  return rest.length > 0 ? ` Headers: ${titles.join(", ")}.` : "";
}

/** The example as a sheet: its ranges one below the other from A1, then the formula and its result. */
function exampleOf(spec: Spec): string[] {
  const { id, example } = spec;
  const args = argumentNames(spec).map((name) => example.args[name] ?? null);
  while (args.at(-1) === null) args.pop();
  const ranges: string[] = [];
  let top = 1;
  const written = args.map((arg) => {
    if (!Array.isArray(arg)) return typeof arg === "string" ? `"${arg.replaceAll('"', '""')}"` : String(arg ?? "");
    const range = toRange(arg);
    const letters = range[0].map((_, at) => columnName(at));
    const rows = range.map((row, at) => [`**${top + at}**`, ...row.map((cell) => escape(String(cell ?? "")))]);
    ranges.push(table(["", ...letters], rows));
    const address = `A${top}:${letters.at(-1)}${top + range.length - 1}`;
    top += range.length + 1;
    return address;
  });
  const result = call(id, args).map((row) => row.map(show));
  const isReport = result.length > 1 && result[0].at(-1) === "Notes";
  return [
    escape(example.story),
    ...ranges,
    `\`\`\`\n=SUPPLY.${id}(${written.join(", ")})\n\`\`\``,
    isReport
      ? table(result[0], result.slice(1))
      : table(
          result[0].map((_, at) => (at ? "" : "Result")),
          result,
        ),
  ];
}

function fieldsOf({ fields, lineFields = {}, report }: Spec): string[] {
  if (!fields) return [];
  const describe = (suffix: string) => (entry: [string, Field<unknown>]) => {
    const [name, { about, isSeries, shownWith }] = entry;
    const shown = shownWith ? `with ${shownWith.join(" or ")}` : "yes";
    const meaning = escape(about) + (isSeries ? ", in a column for each period" : "") + suffix;
    return [`\`${name}\``, meaning, !report || report.includes(name) ? shown : ""];
  };
  const rows = [
    ...Object.entries(lineFields).map(describe(" (for each line)")),
    ...Object.entries(fields).map(describe("")),
    ["`notes`", "Warnings where an assumption is strained, or the message of a row in error", "yes"],
  ];
  return [table(["Field", "Meaning", "In the report"], rows)];
}

/** A function's reference in Markdown, under a heading of the given level. Links start from docs/. */
export function referenceOf(spec: Spec, family: Family, level: number): string {
  const parameters = parametersOf(spec);
  const heading = "#".repeat(level);
  const signature = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
  const argumentRows = parameters.map(({ name, help }) => [`\`${name}\``, escape(help) + detailsOf(spec.inputs[name])]);
  return [
    `${heading} ${spec.id}`,
    `${escape(spec.about)} See [${family.title}](${family.page}) and [Writing formulas](formulas.md).`,
    `\`\`\`\nSUPPLY.${spec.id}(${signature})\n\`\`\``,
    table(["Argument", "Meaning"], argumentRows),
    ...fieldsOf(spec),
    `${heading}# Example`,
    ...exampleOf(spec),
  ].join("\n\n");
}

/** The list of all functions by family. */
export function contentsOf(families: readonly Family[], linkTo: (id: string) => string): string {
  const rows = families.map(({ title, page, specs }) => [
    `[${title}](${page})`,
    specs.map(({ id }) => `[${id}](${linkTo(id)})`).join(", "),
  ]);
  return [
    "# Function reference",
    "[Writing formulas](formulas.md) has the rules that all functions share: columns, fields, tables and errors.",
    table(["Subject", "Functions"], rows),
  ].join("\n\n");
}
