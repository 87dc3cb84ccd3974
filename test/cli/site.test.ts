// These read what was last built.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const SITE = "https://localhost:3000/";
const read = (path) => readFileSync(path, "utf8");
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(ending))
    .map((path) => join(folder, path));
const brokenLinks = (files, pattern) =>
  files.flatMap((file) =>
    matches(read(file), pattern)
      .filter((link) => !/^(https?:|#)/.test(link) && !existsSync(join(dirname(file), link.replace(/#.*/, ""))))
      .map((link) => `${file}: ${link}`),
  );

describe("the manifest", () => {
  const manifest = read("manifest.xml");

  test("names only files that the build writes, and icons of the sizes that it states", () => {
    const paths = matches(manifest, new RegExp(`"${SITE}([^"]+)"`, "g"));
    expect(paths).toEqual(expect.arrayContaining(["taskpane.html", "functions.json", "icons/icon-80.png"]));
    expect(paths.filter((path) => !existsSync(join("dist", path)))).toEqual([]);
    for (const size of [16, 32, 64, 80])
      expect(readFileSync(`dist/icons/icon-${size}.png`).readUInt32BE(16)).toBe(size);
  });

  test("defines every resource that it uses, and has one page for the runtime, the functions and the pane", () => {
    expect(matches(manifest, / id="([^"]+)"/g)).toEqual(expect.arrayContaining(matches(manifest, /resid="([^"]+)"/g)));
    const pages = matches(
      manifest,
      /(?:<Runtime|<FunctionFile|(?:<Page>|"ShowTaskpane">)\s*<SourceLocation) resid="([^"]+)"/g,
    );
    expect(pages).toEqual(Array(4).fill("Pane.Url"));
  });
});

test("each function's help link opens its page, with a worked example", () => {
  for (const { id, helpUrl } of JSON.parse(read("dist/functions.json")).functions)
    expect(read(helpUrl.replace(SITE, "dist/"))).toMatch(
      new RegExp(`<h1>${id}</h1>.*=SUPPLY\\.${id}\\(.*<table>`, "s"),
    );
});

test("no link in the docs or the help is broken", () => {
  expect(brokenLinks(["README.md", ...filesIn("docs", ".md")], /\]\(([^)\s]+)\)/g)).toEqual([]);
  expect(brokenLinks(filesIn("dist/help", ".html"), /(?:href|src)="([^"]+)"/g)).toEqual([]);
});
