/**
 * Excel for Mac runs the add-in in the system's WebKit, which can be years old. Safari 16.0 is the first with all of
 * ES2023, which is what tsconfig.json allows.
 */
export const TARGETS = ["safari16", "chrome110", "edge110", "firefox115"];

/** What the bundler cannot rewrite for Safari 16.0, with the Safari that first has it. */
const TOO_NEW: [pattern: RegExp, what: string, safari: string][] = [
  [/\(\?<[=!]/, "a lookbehind in a regular expression", "16.4"],
  [/\bstatic ?\{/, "a static block in a class", "16.4"],
  [
    /\bArray\.fromAsync\(|\.(?:is|to)WellFormed\(|\bnew (?:(?:Dec|C)ompressionStream|OffscreenCanvas)\b/,
    "a built-in",
    "16.4",
  ],
  [/\bRegExp\([^;]{1,200}?,\s*["'`][a-z]*v[a-z]*["'`]\)/, "the v flag of a regular expression", "17"],
  [
    /\bURL\.canParse\(|\.(?:isSubsetOf|isSupersetOf|isDisjointFrom|symmetricDifference|showPopover)\(/,
    "a built-in",
    "17",
  ],
  [/\b(?:(?:Object|Map)\.groupBy|Promise\.withResolvers|AbortSignal\.any)\(|\.checkVisibility\(/, "a built-in", "17.4"],
  [/\b(?:URL\.parse|Promise\.try|RegExp\.escape|Iterator\.from|Uint8Array\.fromBase64)\(/, "a built-in", "18 or later"],
];

/** A sentence for each thing in a bundled script that would fail in Safari 16.0. */
export function tooNewForSafari(code: string): string[] {
  return TOO_NEW.flatMap(([pattern, what, safari]) => {
    const at = code.search(pattern);
    return at < 0 ? [] : `${what} needs Safari ${safari}: ${code.slice(Math.max(0, at - 40), at + 60)}`;
  });
}
