/** A text file's bytes as text. */

/** The code pages that a file may be in if it is not Unicode, by their names for `TextDecoder`. */
export const CODE_PAGES = {
  "windows-1252": "Western European (Windows)",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  shift_jis: "Japanese",
  gb18030: "Chinese (simplified)",
  big5: "Chinese (traditional)",
  "euc-kr": "Korean",
};

/** `isUnicode` is false if the file does not say how it is encoded, so that the code page had to be used. */
export function decode(bytes: Uint8Array, codePage: string): { text: string; isUnicode: boolean } {
  const wide = wideEncoding(bytes);
  try {
    const text = wide?.startsWith("utf-32") ? fromUtf32(bytes, wide === "utf-32le") : strictly(wide ?? "utf-8", bytes);
    return { text: text.replace(/^\ufeff+/, ""), isUnicode: true };
  } catch {
    if (wide) throw new Error("The file is cut short, or is not text.");
    const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return { text: new TextDecoder(codePage).decode(bytes.subarray(hasMark ? 3 : 0)), isUnicode: false };
  }
}

function strictly(encoding: string, bytes: Uint8Array): string {
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** From the byte order mark, or else from where the zero bytes of digits and separators stand. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return "utf-32be";
  if (third === 0 && fourth === 0) return "utf-32le";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  start.forEach((byte, at) => void (byte === 0 && zeros[at % 2]++));
  if (Math.max(...zeros) <= start.length / 10) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function fromUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittleEndian));
  return text;
}
