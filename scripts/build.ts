// usage: npm run build [-- STEP...]      Without a step, it runs them all.
import * as exported from "../functions";
import { FAMILIES } from "../functions/families";
import { buildAddIn } from "./build/add-in";
import { buildHelp } from "./build/help";
import { buildLibrary } from "./build/library";
import { generateMetadata, readFamilySources, toFunctionDoc } from "./build/metadata";
import { buildSample } from "./build/sample";
import { buildTypes } from "./build/types";
import { buildWorkbench } from "./build/workbench";

const specs = FAMILIES.flatMap((family) => family.specs);
const functions = generateMetadata(readFamilySources(), specs, Object.keys(exported));

const STEPS: Record<string, () => Promise<void>> = {
  library: buildLibrary,
  types: buildTypes,
  "add-in": () => buildAddIn(functions).then(() => buildHelp(FAMILIES, functions.map(toFunctionDoc))),
  workbench: buildWorkbench,
  sample: buildSample,
};

const asked = process.argv.slice(2);
for (const step of asked.length > 0 ? asked : Object.keys(STEPS)) {
  if (!Object.hasOwn(STEPS, step)) throw new Error(`No step is called ${step}: try ${Object.keys(STEPS).join(", ")}.`);
  await STEPS[step]();
}
