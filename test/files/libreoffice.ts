import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** Left to itself, LibreOffice trusts the results stored in a file. */
const ALWAYS_RECALCULATE = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
  </item>
</oor:items>`;

/** Each file as LibreOffice saves it after opening it and calculating every formula afresh. */
export function recalculate(...files: Uint8Array[]): Uint8Array[] {
  const folder = mkdtempSync(join(tmpdir(), "supply-planner-"));
  try {
    mkdirSync(join(folder, "profile", "user"), { recursive: true });
    writeFileSync(join(folder, "profile", "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((file, index) => writeFileSync(join(folder, names[index]), file));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names], {
      cwd: folder,
      stdio: "pipe",
      timeout: 240_000,
    });
    return names.map((name) => readFileSync(join(folder, "saved", name)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
