import { columnName, parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../address";
import type { Token } from "./tokenize";

/** A column's letters or a row's digits, with the `$` that fixes it. */
const COORDINATE = /(\$?)(?:([A-Z]+)|(\d+))/gi;

/** Whether a token is a reference that changes when its formula is copied. */
export function isRelative({ kind, text, prefix }: Token): boolean {
  return kind === "cells" && [...text.slice(prefix.length).matchAll(COORDINATE)].some(([, fixed]) => !fixed);
}

/** A formula as it reads when copied some rows down and columns across. References wrap around the sheet's edges. */
export function shift(tokens: Token[], rows: number, columns: number): Token[] {
  const wrap = (position: number, size: number) => ((position % size) + size) % size;
  const move = (written: string, fixed: string, letters?: string, digits?: string) => {
    if (fixed) return written;
    if (digits) return String(wrap(Number(digits) - 1 + rows, SHEET_ROWS) + 1);
    const area = parseArea(`${letters}1`);
    return area ? columnName(wrap(area.column + columns, SHEET_COLUMNS)) : written;
  };
  return tokens.map((token) => {
    const address = token.text.slice(token.prefix.length);
    // Something like `ZZZ1` lies past the last column, and so is a name.
    const isCells = token.kind === "cells" && parseArea(address) !== undefined;
    return isCells ? { ...token, text: token.prefix + address.replace(COORDINATE, move) } : token;
  });
}
