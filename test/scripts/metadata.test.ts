import * as exported from "../../functions";
import { SPECS } from "../../functions/catalog";
import { arg, argumentNames, optional, positive } from "../../functions/cells";
import { functionsJson, generateMetadata } from "../../scripts/build/metadata";

test("functions.json has every function, cancelable, with a help link and tooltips", () => {
  const json = JSON.parse(functionsJson(generateMetadata(SPECS)));
  expect(json.allowErrorForDataTypeAny).toBe(true);
  expect(json.functions.map(({ id }) => id).sort()).toEqual(Object.keys(exported).sort());
  SPECS.forEach((spec, at) =>
    expect(json.functions[at]).toMatchObject({
      description: spec.about,
      helpUrl: `https://localhost:3000/help/${spec.id}.html`,
      options: { cancelable: true },
      result: { dimensionality: "matrix" },
      parameters: argumentNames(spec).map((name) => ({
        name,
        description: spec.inputs[name]?.help ?? expect.stringMatching(/^Results to return/),
        type: "any",
        dimensionality: "matrix",
      })),
    }),
  );
});

const twice = (inputs = {}): any => ({
  id: "TWICE",
  about: "Doubles.",
  inputs: { qty: arg(positive, "Units."), ...inputs },
});

test.each([
  ["a repeated id", [twice(), twice()], /TWICE is declared twice/],
  ["an id that Excel refuses", [{ ...twice(), id: "TWICE$" }], /invalid characters/],
  ["a missing tooltip", [twice({ qty: positive })], /qty needs one line of help/],
  ["a tooltip past Excel's limit", [twice({ qty: arg(positive, "x".repeat(255)) })], /qty needs one line of help/],
  [
    "a required argument after an optional one",
    [twice({ a: arg(optional(positive), "A."), b: arg(positive, "B.") })],
    /required argument after/,
  ],
])("the build fails on %s", (_title, specs, message) => {
  expect(generateMetadata([twice()])).toHaveLength(1);
  expect(() => generateMetadata(specs)).toThrow(message);
});
