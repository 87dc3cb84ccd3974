import { tokenize as split, tokenTypes } from "@borgar/fx/xlsx";

export type TokenKind =
  | "text" // "normal(5, 2)"
  | "number" // 1.5E3
  | "error" // #N/A, Items!#REF!
  | "cells" // B2, 'My items'!$B$2:$B$9, A:A, 3:5
  | "table" // Items[Demand], [@Demand]
  | "name" // Demand, Items!Demand, TRUE
  | "function" // SUM, without its bracket
  | "symbol" // an operator, a bracket or a separator
  | "space"
  | "unknown";

export interface Token {
  kind: TokenKind;
  /** Exactly as written, so that the tokens joined give back the formula. */
  text: string;
  /** The part of `text` up to and including "!", or "". */
  prefix: string;
  /** Where the token starts in the formula. */
  start: number;
}

const KINDS: Record<string, TokenKind | undefined> = {
  [tokenTypes.STRING]: "text",
  [tokenTypes.NUMBER]: "number",
  [tokenTypes.ERROR]: "error",
  [tokenTypes.REF_RANGE]: "cells",
  [tokenTypes.REF_BEAM]: "cells",
  [tokenTypes.REF_STRUCT]: "table",
  [tokenTypes.REF_NAMED]: "name",
  [tokenTypes.BOOLEAN]: "name",
  [tokenTypes.FUNCTION]: "function",
  [tokenTypes.OPERATOR]: "symbol",
  [tokenTypes.FX_PREFIX]: "symbol",
  [tokenTypes.WHITESPACE]: "space",
  [tokenTypes.NEWLINE]: "space",
};
const REFERENCES: TokenKind[] = ["cells", "table", "name"];
/** `Items!`, `'My items'!`, `Jan:Dec!` or `[1]Items!`. */
const PREFIX = /^(?:'[^']*(?:''[^']*)*'|(?:\[[^[\]]*\])?[^'![]*)!/;

/** Splits a formula in English syntax, as typed or as stored in a file. It accepts any text and loses none of it. */
export function tokenize(formula: string): Token[] {
  const pieces = split(formula, { mergeRefs: true, negativeNumbers: false });
  const tokens: Token[] = [];
  for (let at = 0, start = 0; at < pieces.length; at++) {
    const { type, value } = pieces[at];
    let [kind, text, prefix] = [KINDS[type] ?? "unknown", value, ""];
    // fx leaves these in pieces: an error that it does not know, such as #BUSY!, a sheet before an error or a
    // function, and the cells of a deleted sheet.
    if (value === "#" && pieces[at + 2]?.value === "!" && /^[A-Z]+$/i.test(pieces[at + 1].value)) {
      [kind, text] = ["error", `#${pieces[at + 1].value}!`];
      at += 2;
    } else if (/^#REF!$/i.test(value) && KINDS[pieces[at + 1]?.type] === "cells") {
      [kind, prefix, text] = ["cells", value, value + pieces[++at].value];
    } else if (kind === "unknown" && pieces[at + 1]?.value === "!" && pieces[at + 2]) {
      at += 2;
      [kind, prefix, text] = [KINDS[pieces[at].type] ?? "unknown", `${value}!`, `${value}!${pieces[at].value}`];
    } else if (REFERENCES.includes(kind) && value.includes("!")) prefix = PREFIX.exec(value)?.[0] ?? "";
    tokens.push({ kind, text, prefix, start });
    start += text.length;
  }
  return tokens;
}

/** The sheet that a token's prefix names, without quotes; undefined if it names none. */
export function sheetOf({ prefix }: Token): string | undefined {
  if (!prefix) return undefined;
  return prefix.startsWith("'") ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
}
