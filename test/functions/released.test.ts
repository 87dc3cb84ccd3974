// Workbooks store what released.json lists. Add to that file with each release, and never take from it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as functions from "../../functions";
import { argumentNames } from "../../functions/cells";
import { selectFields } from "../../functions/cells/fields";
import { FAMILIES } from "../../functions/families";

const released = JSON.parse(readFileSync(join(__dirname, "released.json"), "utf8"));
const specs = FAMILIES.flatMap((family) => family.specs);

test("every function is listed", () => {
  expect(Object.keys(functions).sort()).toEqual(Object.keys(released).sort());
});

test.each(Object.entries(released))("%s keeps its arguments, report columns and fields", (id, was: any) => {
  const spec = specs.find((candidate) => candidate.id === id);
  const names = argumentNames(spec);
  const count = was.arguments.split(" ").length;
  expect(names.slice(0, count).join(" ")).toBe(was.arguments);
  expect(names.slice(count).filter((name) => !spec.inputs[name].optional)).toEqual([]);
  if (!was.all) return;
  expect(selectFields(spec, {}).names.join(" ")).toBe(was.report);
  expect(selectFields(spec, { fields: "all" }).names.join(" ")).toBe(was.all);
});
