import { platform } from "./environment";
import { ExcelError, explain, inTurn } from "./run";

/** Office allows up to 4 MB, but hands each slice over as an array of numbers. */
const SLICE_BYTES = 1_048_576;
/** On the web a request ends at 5 MB, and base 64 takes four bytes for three. */
const MOST_WEB_BYTES = 3_750_000;

/** False where Excel says that it cannot hand over the file. On the web it may say that it can, and then fail. */
export function canReadWorkbookFile(): boolean {
  return typeof Excel !== "undefined" && Office.context.requirements.isSetSupported("CompressedFile", "1.1");
}

/** The workbook as it is now, saved or not, as the bytes of an .xlsx. Fails as "unavailable" where Excel cannot. */
export async function readWorkbookFile(): Promise<Uint8Array> {
  const unavailable = (cause?: unknown) =>
    new ExcelError("unavailable", "This Excel cannot hand the workbook's file to an add-in.", { cause });
  if (!canReadWorkbookFile()) throw unavailable();

  const file = await answer<Office.File>((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  ).catch((error) => Promise.reject(unavailable(error)));
  try {
    const bytes = new Uint8Array(file.size);
    await inTurn([...Array(file.sliceCount).keys()], async (index) => {
      const slice = await answer<Office.Slice>((done) => file.getSliceAsync(index, done));
      bytes.set(slice.data, index * SLICE_BYTES);
    });
    return bytes;
  } catch (error) {
    throw explain(error);
  } finally {
    // Office holds at most two files open for an add-in.
    await new Promise((closed) => file.closeAsync(closed));
  }
}

export function canCreateWorkbook(bytes: Uint8Array): boolean {
  return platform() === "web" ? bytes.length <= MOST_WEB_BYTES : platform() !== undefined;
}

/** Opens the bytes of an .xlsx as a new workbook. If it has macros, Excel first asks whether to trust the add-in. */
export async function createWorkbook(bytes: Uint8Array): Promise<void> {
  try {
    await Excel.createWorkbook(toBase64(bytes));
  } catch (error) {
    throw explain(error);
  }
}

function answer<T>(ask: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    ask(({ status, value, error }) =>
      status === Office.AsyncResultStatus.Succeeded ? resolve(value) : reject(new Error(error.message)),
    ),
  );
}

function toBase64(bytes: Uint8Array): string {
  const step = 0x8000; // A call takes only so many arguments.
  let binary = "";
  for (let at = 0; at < bytes.length; at += step) binary += String.fromCharCode(...bytes.subarray(at, at + step));
  return btoa(binary);
}
