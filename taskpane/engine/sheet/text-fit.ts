/**
 * How much room text takes. A width is in Excel's unit for columns, which is one digit of the default font. Letters are
 * taken to be as wide as Arial's, so what fits here fits Calibri and Aptos too.
 */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ ijltfrI.,:;!'"()[\]/-]/, 0.6],
  [/[mwMW%@…]/, 1.7],
  [/\p{Lu}/u, 1.4],
  [/[\u1100-\u115f\u2e80-\ud7a3\uff00-\uff60]/, 2.1],
];
const ASCII = Array.from({ length: 128 }, (_, code) => widthOfCharacter(String.fromCharCode(code)));

function widthOfCharacter(character: string): number {
  return WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1.12;
}

/** The width of one line, at 11 points. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += ASCII[character.charCodeAt(0)] ?? widthOfCharacter(character);
  return width;
}

/** The width of the widest text among these cells. */
export function widestIn(cells: readonly unknown[]): number {
  return Math.ceil(
    cells.reduce<number>((most, cell) => Math.max(most, typeof cell === "string" ? textWidth(cell) : 0), 0),
  );
}

/** Breaks one line between words. A word that is too long has a line of its own. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** How many lines a text takes when a cell of this width wraps it. */
export function linesOf(text: string, width: number): number {
  const lines = text.split("\n").flatMap((paragraph) => wrap(paragraph, width));
  return lines.reduce((count, line) => count + Math.max(1, Math.ceil(textWidth(line) / width)), 0);
}

const NARROW_HEADER = 10;

function inLines(text: string, most: number): string[] {
  for (let width = NARROW_HEADER; ; width++) {
    const lines = wrap(text, width);
    if (lines.length <= most) return lines;
  }
}

/**
 * A header in a few short lines, with any unit in brackets below its label. Left to wrap by itself, it would fill its
 * cell and run into its neighbour.
 */
export function headerLines(header: string): string[] {
  const [label, unit] = header.split(/ (?=\([^(]*\)$)/);
  const ofUnit = unit ? inLines(unit, unit.length > 12 ? 2 : 1) : [];
  return [...inLines(label, label.length > 26 && ofUnit.length < 2 ? 3 : 2), ...ofUnit];
}
