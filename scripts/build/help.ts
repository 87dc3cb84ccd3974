import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { marked } from "marked";
import { FAMILIES } from "../../functions/families";
import { fromRoot } from "./paths";
import { contentsOf, referenceOf } from "./reference";

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 "Segoe UI", system-ui, sans-serif; }
  body { max-width: 60rem; margin: 0 auto; padding: 1rem; }
  table { display: block; overflow-x: auto; border-collapse: collapse; margin: 1rem 0; }
  th, td { border: 1px solid #8886; padding: 0.25rem 0.6rem; text-align: left; vertical-align: top; }
  th, pre { background: #8882; }
  pre { padding: 0.6rem; white-space: pre-wrap; overflow-wrap: anywhere; }
  img { max-width: 100%; }`;

/** Pages and pictures about the sources, which neither the site nor the package holds. A link to one becomes plain text. */
const FOR_MAINTAINERS = /\b(?:architecture|wizards|workbench)\.\w+$/;

function writePage(path: string, markdown: string): void {
  const up = "../".repeat(path.split(/[\\/]/).length - 1);
  const text = markdown.replace(/\[([^\]]*)\]\(([^)#]*)[^)]*\)/g, (link, words: string, target: string) =>
    FOR_MAINTAINERS.test(target) ? words : link,
  );
  const body = marked.parse(text, { async: false }).replace(/(href="[^":]*)\.md(?=[#"])/g, "$1.html");
  const title = /<h1>(.*?)<\/h1>/.exec(body)?.[1] ?? "Help";
  const file = fromRoot("dist", "help", path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - Supply Planner</title>
<link rel="icon" href="${up}../icons/icon-32.png">
<style>${STYLE}</style>
<nav><a href="${up}index.html">Supply Planner: all functions</a></nav>
<main>${body}</main>
</html>
`,
  );
}

/** Each function's id and its reference, under a heading of the given level. */
function references(level: number): [string, string][] {
  return FAMILIES.flatMap((family) =>
    family.specs.map((spec): [string, string] => [spec.id, referenceOf(spec, family, level)]),
  );
}

/** The text of docs/functions.md. */
export function referencePage(): string {
  const notice = "<!-- Generated from functions/ by `npm run docs`. -->";
  const contents = contentsOf(FAMILIES, (id) => `#${id.toLowerCase()}`);
  return `${[notice, contents, ...references(2).map(([, markdown]) => markdown)].join("\n\n")}\n`;
}

/** Writes dist/help/: a page for each function, where its help link points, and the manual that those refer to. */
export function buildHelp(): void {
  for (const path of readdirSync(fromRoot("docs"), { recursive: true, encoding: "utf8" })) {
    if (FOR_MAINTAINERS.test(path)) continue;
    if (path.endsWith(".md")) writePage(path.replace(/md$/, "html"), readFileSync(fromRoot("docs", path), "utf8"));
    if (path.endsWith(".png")) cpSync(fromRoot("docs", path), fromRoot("dist", "help", path));
  }
  writePage(
    "index.html",
    contentsOf(FAMILIES, (id) => `${id}.html`),
  );
  for (const [id, markdown] of references(1)) writePage(`${id}.html`, markdown);
}
