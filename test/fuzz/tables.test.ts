// Every cell is accounted for: after a change to a valid table, the answer is the same, or a note or an error names
// the change. This holds for every table of every function.
import fc from "fast-check";
import { call, SPECS } from "../../functions/catalog";
import { argumentNames } from "../../functions/cells";
import { NAME_SYNONYMS, VALUE_SYNONYMS } from "../../functions/cells/synonyms";

/** Optional columns that change the answer, for the examples that lack them. */
const OPTIONAL = {
  "Per unit": (row) => 2 + row,
  "Lead time SD": (row) => 0.011 * (1 + row),
  "Must stock": (row) => (row === 1 ? "yes" : "no"),
  "Inbound service time": (row) => (row === 0 ? 7 : ""),
};
/** Costs, times and quantities that every row is expected to have. */
const FILLED = ["Holding", "Lead time", "Volume", "Investment", "Per unit", "Units", "Unit cost", "Quantity"];
const SUMMED = [...FILLED, "Demand", "Demand SD", "Lead time SD", "Reorder point", "On hand", "On order"];

const TABLES = SPECS.flatMap((spec) =>
  Object.entries<any>(spec.inputs).flatMap(([name, { kind, columns }]) => {
    if (kind !== "table") return [];
    const [header, ...rows] = spec.example.args[name] as any[][];
    const titles = Object.values<any>(columns).map(({ title }) => title);
    const added = Object.keys(OPTIONAL).filter((title) => titles.includes(title) && !header.includes(title));
    const table = [
      [...header, ...added],
      ...rows.map((cells, row) => [...cells, ...added.map((title) => OPTIONAL[title](row))]),
    ];
    return { id: spec.id, name, spec, table };
  }),
);

/** The result's numbers, and what its notes or errors say. */
function outcome({ spec, name }, table) {
  const args = { ...spec.example.args, fields: null, [name]: table };
  try {
    const [header, ...rows] = call(
      spec.id,
      argumentNames(spec).map((key) => args[key]),
    ) as any[][];
    const notes =
      header.at(-1) === "Notes"
        ? rows.map((cells) => cells.at(-1))
        : call(
            spec.id,
            argumentNames(spec).map((key) => (key === "fields" ? "notes" : args[key])),
          ).flat();
    const numbers = rows.flat().filter((cell) => typeof cell === "number");
    return {
      numbers: numbers.map((number) => Number(number.toPrecision(9))),
      said: [...new Set(notes)].join(" ").trim(),
    };
  } catch (error) {
    if (error.name !== "InputError") throw error;
    return { numbers: [], said: error.message };
  }
}

const anyOf = (values) => fc.constantFrom<any>(...values);
const withCell = (table, row, at, cell) => table.with(row, table[row].with(at, cell));
const line = (table, first) => table[0].map((_, at) => (at === 0 ? first : ""));

/** Each change comes with the words of which a message must hold one. */
function harmfulChanges(table) {
  const [header, ...rows] = table;
  const nameAt = Math.max(0, header.indexOf("Item"));
  const anyRow = fc.integer({ min: 1, max: rows.length });
  const columnOf = (titles) => anyOf([...header.keys()].filter((at) => titles.includes(header[at])));
  const namesOf = (row) => [`"${table[row][nameAt]}"`, `row ${row + 1}`];

  const renamed = fc
    .tuple(fc.nat(header.length - 1), anyOf(["Fld 7", "ZZ_WERT", "数量", "Custom (1)"]))
    .filter(([at]) => header[at] !== "Supplier" || at === 0)
    .map(([at, title]) => ({ table: withCell(table, 0, at, title), words: [title] }));
  const spoiled = fc
    .tuple(anyRow, columnOf(FILLED), anyOf(["", 0, null, "25%", "tbd", true, { message: "#N/A" }, "2024-03-15"]))
    .map(([row, at, cell]) => ({ table: withCell(table, row, at, cell), words: namesOf(row) }));
  const timed = fc.tuple(anyRow, anyOf([45366, 20240315, "3W", "48 hours"])).map(([row, cell]) => ({
    table: withCell(table, row, header.indexOf("Lead time"), cell),
    words: [...namesOf(row), "weeks", "hours"],
  }));
  const summed = fc
    .tuple(anyOf(["Total", "Gesamt", "Subtotal", "All of them", "Итого", "Zzz"]), fc.boolean())
    .map(([label, isAbove]) => {
      const sumOf = (at) => rows.reduce((sum, cells) => sum + Number(cells[at]), 0);
      const sums = header.map((title, at) => (at === nameAt ? label : SUMMED.includes(title) ? sumOf(at) : ""));
      return {
        table: isAbove ? [header, sums, ...rows] : [...table, sums],
        words: [label, "row 2", `row ${table.length + 1}`],
      };
    });
  return fc.oneof(renamed, spoiled, summed, ...(header.includes("Lead time") ? [timed] : []));
}

function harmlessChanges(table) {
  const [header] = table;
  const synonymsOf = (title) => (NAME_SYNONYMS[title] ?? VALUE_SYNONYMS[title])?.[0].split(", ") ?? [title];
  const inserted = fc
    .tuple(fc.integer({ min: 1, max: table.length }), anyOf([line(table, ""), header.map(() => 0), header]))
    .map(([row, cells]) => table.toSpliced(row, 0, cells));
  const renamed = fc
    .nat(header.length - 1)
    .chain((at) => anyOf(synonymsOf(header[at])).map((title) => withCell(table, 0, at, title.toUpperCase())));
  const described = table.map((cells, row) => [...cells, row === 0 ? "Comment" : `Checked in week ${row}`]);
  const framed = [line(table, "Export for planning"), line(table, ""), ...table, line(table, "Source: ERP")];
  return fc.oneof(inserted, renamed, anyOf([described, framed, table.map((cells) => cells.toReversed())]));
}

describe.each(TABLES)("$id, $name", (given) => {
  const settings = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 25) };
  let clean;
  beforeAll(() => (clean = outcome(given, given.table)));

  test("the clean table has an answer, and no note on how it was read", () => {
    expect(clean.numbers).not.toEqual([]);
    expect(clean.said).not.toMatch(new RegExp(`${given.name}[:,]`));
  });

  test("a change gives the same answer, or is named", () => {
    fc.assert(
      fc.property(harmfulChanges(given.table), ({ table, words }) => {
        const { numbers, said } = outcome(given, table);
        if (!words.some((word) => said.includes(word)))
          expect({ numbers, said }).toMatchObject({ numbers: clean.numbers });
      }),
      settings,
    );
  });

  test("an added column of numbers or of yes and no is named", () => {
    for (const valueAt of [(row) => row / 100, (row) => `${row},5 %`, (row) => (row % 2 ? "Y" : "N")]) {
      const table = given.table.map((cells, row) => [...cells, row === 0 ? "Scrap" : valueAt(row)]);
      expect(outcome(given, table)).toEqual({ numbers: clean.numbers, said: expect.stringContaining('"Scrap"') });
    }
  });

  test("a harmless change gives the same answer and the same notes", () => {
    fc.assert(
      fc.property(harmlessChanges(given.table), (table) => {
        expect(outcome(given, table)).toEqual(clean);
      }),
      settings,
    );
  });
});
