// A workbook of many one-cell formulas, and what the `share` command takes to copy it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fromRoot } from "../../scripts/build/paths";
import { pack, workbookParts, worksheet } from "../support/xlsx";

export function timeShare(formulas: number) {
  const rows = Array.from({ length: formulas }, (_, at) => {
    const call = `_xldudf_SUPPLY_HUB_MINMAX(A${at + 1},20,720,10,5,80,240,80,10,"total_cost")`;
    return `<row r="${at + 1}"><c r="A${at + 1}"><v>${at + 500}</v></c><c r="B${at + 1}" cm="1"><f t="array" ref="B${at + 1}">${call}</f><v>${Math.sqrt(at + 500)}</v></c></row>`;
  });
  const sheet = worksheet([]).replace(
    /<sheetData>.*<\/sheetData>|<sheetData\/>/,
    () => `<sheetData>${rows.join("")}</sheetData>`,
  );
  const folder = mkdtempSync(join(tmpdir(), "supply-share-"));
  try {
    const [input, output] = ["in.xlsx", "out.xlsx"].map((name) => join(folder, name));
    writeFileSync(input, pack(workbookParts({ Plan: sheet })));
    const report = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";
    const began = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [
      "--import",
      report,
      fromRoot("lib", "cli.js"),
      "share",
      input,
      output,
    ]);
    const seconds = (performance.now() - began) / 1000;
    if (!String(stdout).includes(`${formulas} formulas are frozen`)) throw new Error(`share failed: ${stderr}`);
    return { seconds, megabytes: Number(stderr) / 1000 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
