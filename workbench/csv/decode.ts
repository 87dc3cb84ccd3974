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
  "utf-8": "UTF-8, with damaged letters",
};

/** The result has a `codePage` if the file is not Unicode: the one that was chosen, or else the likeliest. */
export function decode(bytes: Uint8Array, chosen?: string): { text: string; codePage?: string } {
  const wide = wideEncoding(bytes);
  try {
    const text = wide?.startsWith("utf-32") ? fromUtf32(bytes, wide === "utf-32le") : strictly(wide ?? "utf-8", bytes);
    return { text: text.replace(/^\ufeff+/, "") };
  } catch {
    if (wide) throw new Error("The file is cut short, or is not text.");
    const lenient = new TextDecoder().decode(bytes);
    const count = (letters: RegExp) => lenient.match(letters)?.length ?? 0;
    const isMostlyUtf8 = count(/[\u0080-\ufffc]/g) > count(/\ufffd/g);
    const codePage = chosen ?? (isMostlyUtf8 ? "utf-8" : "windows-1252");
    return { text: new TextDecoder(codePage).decode(bytes), codePage };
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
