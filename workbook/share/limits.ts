import { ShareError } from "./share-error";

const MEGABYTE = 1_000_000;

/** The most that a file's parts may add up to once unpacked: about five million cells. */
export const MAX_UNPACKED_BYTES = 250 * MEGABYTE;

/** Far more than any workbook has, and few enough for a plain zip file. */
export const MAX_PARTS = 60_000;

/** A small file can unpack to XML that would fill the memory. No workbook comes near these; a sheet's rows count singly. */
export const MAX_ELEMENTS = 2_000_000;
export const MAX_TEXT_LENGTH = 100_000;

/** Refuses a size past the limit. A file is never much larger than its parts, so its own size can be checked too. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_UNPACKED_BYTES) return;
  throw new ShareError(
    `The file is too large: it unpacks to more than the limit of ${MAX_UNPACKED_BYTES / MEGABYTE} MB.`,
    "Move the sheets to be shared into a smaller workbook.",
  );
}
