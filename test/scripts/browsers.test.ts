import { tooNewForSafari } from "../../scripts/build/browsers";

test.each([
  "text.replace(/(?<![\\d,])\\d/g, f)",
  // The bundler writes a pattern that its target lacks like this, which only puts off the failure.
  "RegExp(`(?<=a)b`,`g`)",
  "RegExp(`[\\\\p{L}--a]`,`gv`)",
  "class A{static{this.b=1}}",
  "Object.groupBy(rows,f)",
  "AbortSignal.any([a,b])",
  "URL.canParse(text)",
])("%s is too new for Safari 16.0", (code) => expect(tooNewForSafari(code)).toHaveLength(1));

test("named groups, lookahead and ES2023 are not", () => {
  expect(tooNewForSafari("/(?<year>\\d+)(?!%)/.exec(rows.toSorted().at(-1));RegExp(a,`gu`)")).toEqual([]);
});
