import { Inflate, strFromU8, ZipPassThrough } from "fflate";
import { checkSize, MAX_PARTS } from "./share/limits";
import { damaged, encrypted, notAWorkbook, ShareError } from "./share/share-error";

// The offsets in this file are those of PKWARE's APPNOTE.TXT, section 4.3.
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
/** A size or offset with this value stands in the entry's Zip64 field. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** The start of a compound file: an .xls, or the wrapper of an encrypted .xlsx. */
const COMPOUND_FILE = 0xe011cfd0;

/** Deflate expands about 1,000 times at most, so a step can overshoot a part's stated size by 16 MB at most. */
const STEP_BYTES = 16_384;

interface Entry {
  name: string;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

/**
 * The parts of a zip file, by name. Their stated sizes must be within the limit, and no part may grow past its
 * stated size. fflate's own `unzipSync` checks neither that nor the checksums, and would pass damage on in silence.
 */
export function unzip(file: Uint8Array): Map<string, Uint8Array> {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const signature = file.length < 4 ? 0 : view.getUint32(0, true);
  if (signature === COMPOUND_FILE) {
    throw holdsName(file, "EncryptedPackage") ? encrypted() : notAWorkbook("in an older format, such as .xls");
  }
  if (signature !== LOCAL_HEADER) throw notAWorkbook(file.length === 0 ? "empty" : undefined);

  let entries: Entry[];
  try {
    entries = readDirectory(file, view);
  } catch (error) {
    throw error instanceof RangeError ? damaged("its list of parts points outside it") : error;
  }
  checkSize(entries.reduce((sum, { size }) => sum + size, 0));
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > file.length) throw damaged("its parts overlap");
  const parts = entries.filter(({ name }) => !name.endsWith("/"));
  if (new Set(parts.map(({ name }) => name.toLowerCase())).size < parts.length) throw damaged("two parts share a name");
  return new Map(parts.map((entry) => [entry.name, unpack(entry)]));
}

/** A compound file's directory has a record every 128 bytes, which opens with a stream's name in UTF-16. */
function holdsName(file: Uint8Array, name: string): boolean {
  const letters = [...name];
  for (let at = 0; at < file.length; at += 128) {
    if (letters.every((letter, index) => file[at + 2 * index] === letter.charCodeAt(0))) return true;
  }
  return false;
}

function readDirectory(file: Uint8Array, view: DataView): Entry[] {
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  // The closing record may be followed by a comment of up to 65,535 bytes.
  let end = file.length - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && u32(end) !== DIRECTORY_END) end--;
  if (end < earliest) throw damaged("it is cut short");
  const zip64End = end >= 20 && u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const count = zip64End === undefined ? u16(end + 10) : u64(zip64End + 32);
  if (count > MAX_PARTS) {
    throw new ShareError(`The file has more than the limit of ${MAX_PARTS.toLocaleString("en-US")} parts.`);
  }

  const entries: Entry[] = [];
  let at = zip64End === undefined ? u32(end + 16) : u64(zip64End + 48);
  while (entries.length < count) {
    if (u32(at) !== DIRECTORY_ENTRY) throw damaged("its list of parts cannot be read");
    if (u16(at + 8) & 1) throw encrypted();
    const nameEnd = at + 46 + u16(at + 28);
    const extraEnd = nameEnd + u16(at + 30);
    let zip64Field = nameEnd;
    while (zip64Field < extraEnd && u16(zip64Field) !== 1) zip64Field += 4 + u16(zip64Field + 2);
    let wideValues = 0;
    const [size, packedSize, header] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((value) =>
      value === IN_ZIP64 && zip64Field < extraEnd ? u64(zip64Field + 4 + 8 * wideValues++) : value,
    );
    const name = strFromU8(file.subarray(at + 46, nameEnd));
    const headerNameEnd = header + 30 + u16(header + 26);
    if (u32(header) !== LOCAL_HEADER || strFromU8(file.subarray(header + 30, headerNameEnd)) !== name) {
      throw damaged("a part is not where its list of parts says");
    }
    const start = headerNameEnd + u16(header + 28);
    const packed = file.subarray(start, start + packedSize);
    entries.push({ name: name.replaceAll("\\", "/"), method: u16(at + 10), checksum: u32(at + 16), size, packed });
    at = extraEnd + u16(at + 32);
  }
  if (u32(at) === DIRECTORY_ENTRY) throw damaged("it has more parts than it says");
  return entries;
}

function unpack({ name, method, checksum, size, packed }: Entry): Uint8Array {
  if (method !== STORED && method !== DEFLATED) throw damaged(`${name} is packed in a way that Excel does not use`);
  const bytes = method === STORED ? packed : inflate(name, packed, size);
  if (bytes.length !== size || crc32(bytes) !== checksum) throw damaged(`${name} does not match its checksum`);
  return bytes;
}

function inflate(name: string, packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    if (length + chunk.length > size) throw damaged(`${name} unpacks to more than its stated size`);
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    }
  } catch (error) {
    throw error instanceof ShareError ? error : damaged(`${name} cannot be unpacked`);
  }
  return bytes.subarray(0, length);
}

/** fflate offers its checksum only through an entry of a zip file. */
function crc32(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc >>> 0;
}
