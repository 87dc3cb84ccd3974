// usage: npm run build [-- STEP...]      Without a step, it runs them all.
import { fromRoot } from "./build/paths";
import { writeWrappers } from "./build/wrappers";

/** Each step loads its own tools, since loading them all takes longer than most steps do. */
const STEPS: Record<string, () => Promise<void>> = {
  library: async () => {
    await (await import("./build/library")).buildLibrary();
    (await import("./build/types")).buildTypes();
  },
  "add-in": async () => {
    await (await import("./build/add-in")).buildAddIn();
    (await import("./build/help")).buildHelp();
  },
  workbench: async () => (await import("./build/workbench")).buildWorkbench(),
  sample: async () => (await import("./build/sample")).buildSample(),
};

writeWrappers(fromRoot());
const asked = process.argv.slice(2);
for (const step of asked.length > 0 ? asked : Object.keys(STEPS)) {
  if (!Object.hasOwn(STEPS, step)) throw new Error(`No step is called ${step}: try ${Object.keys(STEPS).join(", ")}.`);
  await STEPS[step]();
}
