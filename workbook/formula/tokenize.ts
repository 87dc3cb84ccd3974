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

const LETTER = String.raw`[\p{L}\p{M}\p{N}_.\\?]`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const ROW = String.raw`\$?\d{1,7}`;
const CELL = COLUMN + ROW;

const sticky = (source: string) => new RegExp(source, "iuy");

/** `Items!`, `'My items'!`, `Jan:Dec!` or `[1]Items!`. In `A1:Items!B2` the colon joins two cells. */
const PREFIX = sticky(
  String.raw`(?:'[^']*(?:''[^']*)*'|(?:\[[^[\]]*\])?(?:(?!${CELL}:)${LETTER}+(?::${LETTER}+)?)?|#REF)!`,
);
const ERROR = sticky(String.raw`#(?:N/A|GETTING_DATA|DIV/0!|[A-Z]+[!?])`);
const CELLS = sticky(String.raw`(?:${CELL}(?::${CELL})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${LETTER}|[([!])`);
const NUMBER = sticky(String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?(?!${LETTER})`);
const WORD = sticky(`${LETTER}+`);
/** Text and quoted names that are never closed run to the end. */
const TEXT = sticky(`"[^"]*(?:""[^"]*)*"?`);
const STRAY_QUOTE = sticky(`'[^']*(?:''[^']*)*'?`);
const SPACE = sticky(String.raw`\s+`);
const SYMBOL = sticky(String.raw`<>|<=|>=|[-+*/^&%=<>:@#(){},;]`);

/** Splits a formula in English syntax, as typed or as stored in a file. It accepts any text and loses none of it. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let start = 0; start < formula.length;) {
    const body = endOf(PREFIX, formula, start) ?? start;
    const [kind, end] = (body > start ? operand(formula, body) : anyToken(formula, start)) ?? ["unknown", body];
    tokens.push({ kind, text: formula.slice(start, end), prefix: formula.slice(start, body), start });
    start = end;
  }
  return tokens;
}

type Match = [kind: TokenKind, end: number];

function anyToken(formula: string, at: number): Match {
  const match = (kind: TokenKind, pattern: RegExp): Match | undefined => {
    const end = endOf(pattern, formula, at);
    return end === undefined ? undefined : [kind, end];
  };
  return (
    match("text", TEXT) ??
    match("space", SPACE) ??
    operand(formula, at) ??
    match("symbol", SYMBOL) ??
    match("unknown", STRAY_QUOTE) ?? ["unknown", at + 1]
  );
}

/** What may follow a sheet's name. */
function operand(formula: string, at: number): Match | undefined {
  for (const [kind, pattern] of [
    ["error", ERROR],
    ["cells", CELLS],
    ["number", NUMBER],
  ] as const) {
    const end = endOf(pattern, formula, at);
    if (end !== undefined) return [kind, end];
  }
  const end = endOf(WORD, formula, at) ?? at;
  if (formula[end] === "[") return ["table", endOfBrackets(formula, end)];
  if (end === at) return undefined;
  return [formula[end] === "(" ? "function" : "name", end];
}

/** A table's brackets nest, and inside them an apostrophe escapes the next character. */
function endOfBrackets(formula: string, at: number): number {
  for (let depth = 0; at < formula.length; at++) {
    if (formula[at] === "'") at++;
    else if (formula[at] === "[") depth++;
    else if (formula[at] === "]" && --depth === 0) return at + 1;
  }
  return formula.length;
}

function endOf(pattern: RegExp, formula: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(formula) ? pattern.lastIndex : undefined;
}

/** The sheet that a token's prefix names, without quotes; undefined if it names none. */
export function sheetOf({ prefix }: Token): string | undefined {
  if (!prefix) return undefined;
  return prefix.startsWith("'") ? prefix.slice(1, -2).replaceAll("''", "'") : prefix.slice(0, -1);
}
