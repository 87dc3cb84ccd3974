/** Between the plain cells and styles of the workbook model and those of Univer. */
import type { IBorderStyleData, ICellData, IStyleData, Nullable } from "@univerjs/presets";
import {
  BorderStyleTypes,
  CellValueType,
  ERROR_TYPE_SET,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
} from "../libraries";
import type { Border, CellStyle, CellValue } from "../xlsx/model";
import { readTyped } from "./typed";

/** Null is a blank. */
export type Value = CellValue | null;

const ERRORS: Set<string> = ERROR_TYPE_SET;

/** What Excel shows while a custom function is at work. Univer passes it on like any error once it is in this set. */
export const BUSY = "#BUSY!";
ERRORS.add(BUSY);

export function isError(value: unknown): value is { error: string } {
  return typeof value === "object" && value !== null && "error" in value;
}

export function valueOf(cell: Nullable<ICellData>): Value {
  const richText = cell?.p?.body?.dataStream;
  if (richText) return richText.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell?.v === undefined || cell.v === null) return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(Number(cell.v));
  if (cell.t === CellValueType.NUMBER) return Number(cell.v);
  if (cell.t === CellValueType.FORCE_STRING) return String(cell.v);
  return typeof cell.v === "string" && ERRORS.has(cell.v) ? { error: cell.v } : cell.v;
}

/** Every part is given, so that it replaces whatever the cell held. */
export function cellData(value: Value, formula?: string): ICellData {
  const empty = { v: null, t: null, f: null, si: null, p: null };
  if (formula) return { ...empty, f: formula };
  if (value === null) return empty;
  if (isError(value)) return { ...empty, v: value.error, t: CellValueType.STRING };
  if (typeof value === "number") return { ...empty, v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { ...empty, v: Number(value), t: CellValueType.BOOLEAN };
  return {
    ...empty,
    v: value,
    t: readTyped(value).value === value ? CellValueType.STRING : CellValueType.FORCE_STRING,
  };
}

const HORIZONTAL = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const EDGES = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const LINES: Record<Border["style"], number> = {
  hair: BorderStyleTypes.HAIR,
  thin: BorderStyleTypes.THIN,
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
  dashed: BorderStyleTypes.DASHED,
  dotted: BorderStyleTypes.DOTTED,
  double: BorderStyleTypes.DOUBLE,
};

/** Only the parts that `style` sets. */
export function styleData(style: CellStyle): IStyleData {
  const line = ({ style, color = "#000000" }: Border) => ({ s: LINES[style], cl: { rgb: color } });
  const borders = Object.entries(style.borders ?? {}).map(([edge, border]) => [EDGES[edge as "top"], line(border)]);
  return withoutGaps({
    n: given(style.numberFormat, (pattern) => ({ pattern })),
    bl: given(style.bold, Number),
    it: given(style.italic, Number),
    ul: given(style.underline, (on) => ({ s: Number(on) })),
    ff: style.fontName,
    fs: style.fontSize,
    cl: given(style.color, (rgb) => ({ rgb })),
    bg: given(style.fill, (rgb) => ({ rgb })),
    ht: given(style.horizontal, (side) => HORIZONTAL[side]),
    vt: given(style.vertical, (side) => VERTICAL[side]),
    tb: given(style.wrap, (on) => (on ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW)),
    bd: borders.length > 0 ? Object.fromEntries(borders) : undefined,
  });
}

/** Univer keeps one object for each style, and never changes it. */
const styles = new WeakMap<IStyleData, CellStyle>();

export function styleOf(data: Nullable<IStyleData>): CellStyle | undefined {
  if (!data) return undefined;
  if (!styles.has(data)) styles.set(data, readStyle(data));
  return styles.get(data);
}

function readStyle(data: IStyleData): CellStyle {
  const line = ({ s, cl }: IBorderStyleData) => ({ style: keyOf(LINES, s) ?? "thin", color: hex(cl.rgb) });
  const borders = Object.entries(EDGES).flatMap(([edge, key]) =>
    data.bd?.[key]?.s ? [[edge, line(data.bd[key])]] : [],
  );
  return withoutGaps({
    numberFormat: data.n?.pattern,
    bold: given(data.bl, Boolean),
    italic: given(data.it, Boolean),
    underline: given(data.ul?.s, Boolean),
    fontName: data.ff ?? undefined,
    fontSize: data.fs,
    color: hex(data.cl?.rgb),
    fill: hex(data.bg?.rgb),
    horizontal: keyOf(HORIZONTAL, data.ht),
    vertical: keyOf(VERTICAL, data.vt),
    wrap: given(data.tb, (strategy) => strategy === WrapStrategy.WRAP),
    borders: borders.length > 0 ? Object.fromEntries(borders) : undefined,
  });
}

/** Pasted cells bring colours as "rgb(1, 2, 3)" or "#123". */
function hex(color: Nullable<string>): string | undefined {
  if (!color) return undefined;
  if (/^#\w{3}$/.test(color)) return color.replace(/\w/g, "$&$&");
  if (/^#\w{6}/.test(color)) return color.slice(0, 7);
  const channels = color.match(/\d+/g)?.slice(0, 3);
  return channels && `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

function given<T, U>(value: Nullable<T>, convert: (value: T) => U): U | undefined {
  return value === undefined || value === null ? undefined : convert(value as T);
}

function keyOf<Key extends string>(table: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

function withoutGaps<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
