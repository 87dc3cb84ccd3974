import { type Area, columnName, parseArea, SHEET_ROWS } from "../address";
import { builtInName } from "../formula/spelling";
import { sheetOf, type Token } from "../formula/tokenize";
import type { Names } from "./names";

/**
 * How far the cells that a formula serves lie from the cell it is written for. A cell's formula serves only that
 * cell. A rule serves a range, and in each of its cells a relative reference means another spill.
 */
export interface Reach {
  rows: [least: number, most: number];
  columns: [least: number, most: number];
}

export const OWN_CELL: Reach = { rows: [0, 0], columns: [0, 0] };
export const ANY_CELL: Reach = { rows: [-Infinity, Infinity], columns: [-Infinity, Infinity] };

export interface Mended {
  /** The formula with plain ranges, if it referred to any frozen spill. */
  formula?: string;
  /** Whether it may refer to a frozen spill in a way that no plain range can stand for. */
  isDoubtful: boolean;
}

type Spill = Area & { isFrozen: boolean };

const keyOf = ({ row, column }: Area): number => column * SHEET_ROWS + row;
const isAnchorCall = ({ kind, text }: Token) => kind === "function" && builtInName(text) === "ANCHORARRAY";
const isIndirect = ({ kind, text }: Token) => kind === "function" && builtInName(text) === "INDIRECT";
const namesSpillInText = (tokens: Token[]) =>
  tokens.some(isIndirect) && tokens.some(({ kind, text }) => kind === "text" && text.endsWith('#"'));

export function mentionsSpill(tokens: Token[]): boolean {
  return tokens.some((token) => token.text === "#" || isAnchorCall(token)) || namesSpillInText(tokens);
}

/**
 * Calls `replace` for each reference to a whole spill, stored as `_xlfn.ANCHORARRAY(B2)` or typed as `B2#`, and gives
 * back the formula's tokens with the replacements. `replace` gets undefined where the first cell is itself computed.
 */
export function mapSpillReferences(tokens: Token[], replace: (anchor?: Token) => string | undefined): Token[] {
  const isAnchor = (token?: Token) => token?.kind === "cells" || token?.kind === "name";
  const next = (at: number) => (tokens[at + 1]?.kind === "space" ? at + 2 : at + 1);
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    let text: string | undefined;
    let last = at + 1;
    if (isAnchor(token) && tokens[last]?.text === "#") text = replace(token);
    else if (token.text === "#" && !isAnchor(tokens[at - 1])) replace();
    else if (isAnchorCall(token)) {
      const anchor = tokens[next(at + 1)];
      last = next(next(at + 1));
      // A reference to a cell that was deleted is broken already.
      if (anchor?.kind !== "error") text = replace(isAnchor(anchor) && tokens[last]?.text === ")" ? anchor : undefined);
    }
    result.push(text === undefined ? token : { ...token, kind: "unknown", text });
    if (text !== undefined) at = last;
  }
  return result;
}

/** The spills of a workbook. Once one is frozen, `B2#` no longer finds it and must become `B2:F9`. */
export class Spills {
  private readonly bySheet = new Map<string, Map<number, Spill>>();
  private hasFrozen = false;

  constructor(private readonly names: Names) {}

  add(sheet: string, area: Area, isFrozen: boolean): void {
    const { row, column, rowCount, columnCount } = area;
    const key = sheet.toUpperCase();
    if (!this.bySheet.has(key)) this.bySheet.set(key, new Map());
    this.bySheet.get(key)!.set(keyOf(area), { row, column, rowCount, columnCount, isFrozen });
    this.hasFrozen ||= isFrozen;
  }

  mend(tokens: Token[], sheet: string | undefined, reach: Reach): Mended {
    if (!this.hasFrozen) return { isDoubtful: false };
    let isChanged = false;
    let isDoubtful = namesSpillInText(tokens);
    const mended = mapSpillReferences(tokens, (anchor) => {
      const found = anchor && this.rangeFor(anchor, sheet, reach);
      isDoubtful ||= !found || found.isDoubtful;
      isChanged ||= found?.formula !== undefined;
      return found?.formula;
    });
    return { formula: isChanged ? mended.map(({ text }) => text).join("") : undefined, isDoubtful };
  }

  private rangeFor(written: Token, ownSheet: string | undefined, reach: Reach): Mended | undefined {
    const name = this.names.find(written, ownSheet);
    if (name && (name.tokens.length !== 1 || name.isRelative)) return undefined;
    const anchor = name?.tokens[0] ?? written;
    const address = anchor.text.slice(anchor.prefix.length).split(":")[0];
    const first = anchor.kind === "cells" ? parseArea(address) : undefined;
    const sheet = sheetOf(anchor) ?? ownSheet;
    if (!first || sheet === undefined) return undefined;

    const columnMark = address.startsWith("$") ? "$" : "";
    const rowMark = address.includes("$", 1) ? "$" : "";
    const { rows } = rowMark ? OWN_CELL : reach;
    const { columns } = columnMark ? OWN_CELL : reach;
    const spills = this.bySheet.get(sheet.toUpperCase());
    const own = spills?.get(keyOf(first));
    const within = (offset: number, [least, most]: Reach["rows"]) => offset >= least && offset <= most;
    const meant = [...rows, ...columns].every((offset) => offset === 0)
      ? [own ?? []].flat()
      : [...(spills?.values() ?? [])].filter(
          ({ row, column }) => within(row - first.row, rows) && within(column - first.column, columns),
        );
    if (!meant.some(({ isFrozen }) => isFrozen)) return { isDoubtful: false };

    const model = own ?? meant[0];
    const { rowCount, columnCount } = model;
    const isDoubtful = meant.some(
      (spill) => !spill.isFrozen || spill.rowCount !== rowCount || spill.columnCount !== columnCount,
    );
    if (!model.isFrozen) return { isDoubtful };
    const last = `:${columnMark}${columnName(first.column + columnCount - 1)}${rowMark}${first.row + rowCount}`;
    return { formula: anchor.prefix + address + (rowCount * columnCount > 1 ? last : ""), isDoubtful };
  }
}
