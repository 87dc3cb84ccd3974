import * as exported from "../../functions";
import { positive } from "../../functions/cells";
import { FAMILIES } from "../../functions/families";
import { functionsJson, generateMetadata, readFamilySources } from "../../scripts/build/metadata";

// The real module finds the root by `import.meta`, which Jest lacks.
jest.mock("../../scripts/build/paths", () => ({
  fromRoot: (...parts) => [process.cwd(), ...parts].join("/"),
  DEVELOPMENT_URL: "https://localhost:3000/",
}));

test("functions.json has every function, cancelable, with a help link and tooltips", () => {
  const specs = FAMILIES.flatMap((family) => family.specs);
  const json = JSON.parse(functionsJson(generateMetadata(readFamilySources(), specs, Object.keys(exported))));
  expect(json.allowErrorForDataTypeAny).toBe(true);
  expect(json.functions.map(({ id }) => id).sort()).toEqual(Object.keys(exported).sort());
  for (const { id, helpUrl, options, result } of json.functions)
    expect([helpUrl, options, result]).toEqual([
      `https://localhost:3000/help/${id}.html`,
      { cancelable: true },
      expect.objectContaining({ dimensionality: "matrix" }),
    ]);
});

const DOC = "/**\n * Doubles.\n * @customfunction\n * @param qty Units.\n */\n";
const GOOD = `${DOC}export function TWICE(qty: Cells): Grid {}`;

test.each([
  [
    "an arrow function, which the generator skips",
    { "a.ts": `${DOC}export const TWICE = (qty: Cells): Grid => [];` },
    /0 @customfunction/,
  ],
  ["an id repeated in another file", { "a.ts": GOOD, "b.ts": GOOD }, /2 @customfunction/],
  ["a generator error", { "a.ts": GOOD.replace("Cells", "Date") }, /does not support type "Date"/],
  ["a missing tooltip", { "a.ts": GOOD.replace(" Units.", "") }, /qty needs a description/],
  ["a signature that differs from the spec", { "a.ts": GOOD.replaceAll("qty", "units") }, /takes \(units\)/],
  ["a function left out of the lists", { "a.ts": GOOD, "b.ts": GOOD.replace("TWICE", "MORE") }, /MORE is not exported/],
])("the build fails on %s", (_title, sources, message) => {
  const specs: any = [{ id: "TWICE", inputs: { qty: positive } }];
  expect(generateMetadata({ "a.ts": GOOD }, specs, ["TWICE"])).toHaveLength(1);
  expect(() => generateMetadata(sources, specs, ["TWICE"])).toThrow(message);
});
