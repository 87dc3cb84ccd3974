import { salesHistory } from "../../../../functions/cells";
import { toRange } from "../../../../functions/cells/grid";

export const FAN = [12, 9, 14, 7, 11, 10];
export const LAMP = [3, 0, 5, 2, 4, 1];
export const BOTH = [15, 9, 19, 9, 15, 11];
export const WEEKS = ["W1", "W2", "W3", "W4", "W5", "W6"];
export const CLEAN = { Fan: FAN, Lamp: LAMP };
export const MONDAY = 45292; // 2024-01-01

export function read(cells) {
  const notes = [];
  const history = salesHistory.readRange(toRange(cells), "history", (note) => notes.push(note));
  const sales = Object.fromEntries(history.items.map(({ name, sales }, at) => [name ?? at, [...sales]]));
  return {
    ...history,
    sales,
    said: [...notes, ...history.items.flatMap((item) => item.error ?? item.notes)].join(" "),
  };
}
export const under = (headers) => [
  ["Item", ...headers],
  ["Fan", ...FAN],
  ["Lamp", ...LAMP],
];
export const transpose = (rows) => rows[0].map((_, at) => rows.map((row) => row[at]));
export const onDesktop = (rows) => toRange(rows).map((row) => row.map((cell) => cell ?? 0));
export const split = (text) => text.split("|").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell));
