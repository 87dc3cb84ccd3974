import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { runCommand } from "../../cli/commands";
import { serve } from "../../cli/serve";
import { MANIFEST_ID } from "../../workbook/share/supply-planner";
import { pack, readSheets, workbookParts, worksheet } from "../support/xlsx";
import { FIT, formula, PLAN } from "../workbook/share/support";

const MANIFEST = readFileSync("manifest.xml", "utf8");
const ORIGINAL = Buffer.from(pack(workbookParts({ Plan: worksheet(PLAN) })));

let folder: string;
const at = (path: string) => join(folder, path);
const text = (path: string) => readFileSync(at(path), "utf8");
const listing = () => readdirSync(folder, { recursive: true }).sort();
function write(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), content);
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "supply-planner-"));
  write("package/package.json", '{"version":"1.2.3"}');
  write("package/manifest.xml", MANIFEST);
  write("package/dist/taskpane.html", "<title>Pane</title>");
  write("package/dist/assets/worker.js", "solver");
  write("package/dist/functions.json", '{"helpUrl":"https://localhost:3000/help/FIT.html"}');
  write("plan.xlsx", ORIGINAL);
});
afterEach(() => rmSync(folder, { recursive: true }));

async function run(...args: string[]) {
  const [out, errors] = [[], []] as string[][];
  const context = { root: at("package"), print: (line) => out.push(line), warn: (line) => errors.push(line) };
  return { code: await runCommand(args, context), out: out.join("\n"), errors: errors.join("\n") };
}

/** Runs a command that must fail and leave no file behind. */
async function refusal(...args: string[]) {
  const before = listing();
  const { code, out, errors } = await run(...args);
  expect({ failed: code > 0, out, files: listing() }).toEqual({ failed: true, out: "", files: before });
  return errors;
}

test("--help names every command, and --version the version", async () => {
  expect(await run("--help")).toMatchObject({ code: 0, out: expect.stringMatching(/share.*manifest.*site.*serve/s) });
  expect((await run("share", "--help")).out).toContain("250 MB");
  expect((await run("--version")).out).toBe("1.2.3");
});

test.each([
  [[], "A command is needed"],
  [["shar"], 'no command "shar"'],
  [["share", "plan.xlsx"], "share takes IN.xlsx and OUT.xlsx"],
  [["manifest", "--strict"], "manifest has no option --strict"],
  [["manifest", "--uri", "x"], "Unknown option '--uri'"],
  [["manifest"], "--url is needed"],
  [["serve", "--port", "70000"], "whole number up to 65535"],
  [["serve", "--cert", "a.pem"], "given together"],
])("%j is refused with help", async (args, message) => {
  const { code, errors } = await run(...args);
  expect(code).toBe(2);
  expect(errors).toContain(message);
  expect(errors).toContain("supply-planner ");
});

describe("share", () => {
  test("writes the copy, also over an earlier one, and leaves the original", async () => {
    for (let round = 0; round < 2; round++) {
      const { code, out } = await run("share", at("plan.xlsx"), at("copy.xlsx"));
      expect([code, out]).toEqual([0, expect.stringContaining("1 formula is frozen")]);
    }
    expect(readSheets(readFileSync(at("copy.xlsx"))).Plan.B1).toEqual({ value: 1 });
    expect(readFileSync(at("plan.xlsx"))).toEqual(ORIGINAL);
  });

  test("never replaces an original, under any of its names or with the names swapped", async () => {
    linkSync(at("plan.xlsx"), at("link.xlsx"));
    await run("share", at("plan.xlsx"), at("copy.xlsx"));
    expect(await refusal("share", at("plan.xlsx"), at("plan.xlsx"))).toContain("would replace the original");
    expect(await refusal("share", at("plan.xlsx"), at("link.xlsx"))).toContain("would replace the original");
    expect(await refusal("share", at("copy.xlsx"), at("plan.xlsx"))).toContain("has live SUPPLY formulas");
    expect(readFileSync(at("plan.xlsx"))).toEqual(ORIGINAL);
  });

  test("writes nothing for a file that it cannot read, or to a name that Excel would not open", async () => {
    write("cut.xlsx", ORIGINAL.subarray(0, 500));
    mkdirSync(at("folder.xlsx"));
    expect(await refusal("share", at("cut.xlsx"), at("copy.xlsx"))).toContain("cut.xlsx: The file is damaged");
    expect(await refusal("share", at("none.xlsx"), at("copy.xlsx"))).toContain("there is no such file");
    expect(await refusal("share", at("plan.xlsx"), at("copy.csv"))).toContain("must end in .xlsx");
    expect(await refusal("share", at("plan.xlsx"), at("folder.xlsx"))).toContain("not a plain file");
  });

  test("warns of an error, and with --strict stops there", async () => {
    write("plan.xlsx", pack(workbookParts({ Plan: worksheet([`<c r="B1" t="e"><f>${FIT}</f><v>#VALUE!</v></c>`]) })));
    const args = ["share", at("plan.xlsx"), at("copy.xlsx")];
    expect(await refusal(...args, "--strict")).toContain("Warning: Plan!B1 shows a #VALUE! error");
    expect(await run(...args)).toMatchObject({ code: 0, errors: "Warning: Plan!B1 shows a #VALUE! error." });
  });

  test("freezes another add-in's functions if it is told the namespace", async () => {
    write("plan.xlsx", pack(workbookParts({ Plan: worksheet([formula("A1", "_xldudf_ACME_TOOLS_X()"), ...PLAN]) })));
    await run("share", at("plan.xlsx"), at("copy.xlsx"), "--namespace", "Acme.Tools");
    const { A1, B1 } = readSheets(readFileSync(at("copy.xlsx"))).Plan;
    expect([A1.formula, B1.formula]).toEqual([undefined, FIT]);
  });
});

describe("manifest", () => {
  test("has the id by which a copy finds the add-in", () => {
    expect(MANIFEST).toContain(`<Id>${MANIFEST_ID}</Id>`);
  });

  test.each([
    ["https://example.com", "https://example.com/"],
    ["https://example.com:8443/tools/planner//", "https://example.com:8443/tools/planner/"],
    ["https://example.com/R&D plans/$&[1]", "https://example.com/R&amp;D%20plans/$&amp;%5B1%5D/"],
  ])("moves every address to %s", async (url, base) => {
    const { out } = await run("manifest", "--url", url);
    expect(out).toContain(`"${base}taskpane.html"`);
    expect(out.split(base).join("https://localhost:3000/")).toBe(MANIFEST.trimEnd());
    expect(out).not.toContain("localhost");
  });

  test.each([
    "http://example.com",
    "example.com",
    "https://",
    "https://a:b@example.com",
    "https://example.com/?a=1",
    "https://example.com/taskpane.html",
  ])("refuses %s", async (url) => expect(await refusal("manifest", "--url", url)).toMatch(/^--url /));
});

describe("site", () => {
  const site = (path: string, url = "https://example.com/tools") => ["site", at(path), "--url", url];

  test("holds the add-in, with its manifest and help links at the address", async () => {
    expect((await run(...site("out/site"))).code).toBe(0);
    expect(text("out/site/assets/worker.js")).toBe("solver");
    expect(text("out/site/manifest.xml")).toContain('"https://example.com/tools/functions.json"');
    expect(JSON.parse(text("out/site/functions.json")).helpUrl).toBe("https://example.com/tools/help/FIT.html");
  });

  test("replaces an earlier site and keeps what else is there", async () => {
    write("site/CNAME", "example.org");
    await run(...site("site"));
    await run(...site("site", "https://example.org"));
    expect(text("site/manifest.xml")).not.toContain("example.com");
    expect(existsSync(at("site/CNAME"))).toBe(true);
  });

  test("replaces no other file, and writes all or nothing", async () => {
    write("other/manifest.xml", "another add-in");
    write("blocked/assets", "a file where a folder must be");
    expect(await refusal(...site("other"))).toContain("would be lost");
    expect(await refusal(...site("blocked"))).toContain("not a folder");
    rmSync(at("package/dist"), { recursive: true });
    expect(await refusal(...site("site"))).toContain("not built");
  });
});

test("serve gives the site and nothing else, over HTTPS on loopback", async () => {
  const [ca, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map(at);
  await generateCertificates(ca, cert, key);
  const server = await serve({ port: "0", cert, key }, { root: at("package"), print: () => {}, warn: () => {} });
  try {
    const { address, port } = server.address() as any;
    const fetch = (path: string) =>
      new Promise<any>((resolve, reject) =>
        get({ host: address, port, path, ca: readFileSync(ca), agent: false }, async (response) => {
          const body = Buffer.concat(await response.toArray()).toString();
          resolve({ status: response.statusCode, type: response.headers["content-type"], body });
        }).on("error", reject),
      );
    expect(address).toBe("127.0.0.1");
    expect(await fetch("/taskpane.html?_host_Info=Excel")).toMatchObject({ status: 200, body: "<title>Pane</title>" });
    expect((await fetch("/assets/worker.js")).type).toMatch(/^text\/javascript/);
    expect((await fetch("/manifest.xml")).body).toContain(`https://localhost:${port}/taskpane.html`);
    expect((await fetch("/../package.json")).status).toBe(404);
    expect(await refusal("serve", "--port", String(port), "--cert", cert, "--key", key)).toContain("another program");
  } finally {
    server.close();
  }
});
