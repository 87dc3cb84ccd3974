/** A file of which no copy can be made. The message is for the user: what is wrong, and what to do about it. */
export class ShareError extends Error {
  override readonly name = "ShareError";

  constructor(
    readonly problem: string,
    advice?: string,
  ) {
    super(advice ? `${problem} ${advice}` : problem);
  }
}

export function damaged(detail: string): ShareError {
  return new ShareError(`The file is damaged: ${detail}.`, "Open it in Excel and save it again.");
}

export function notAWorkbook(what = "not an Excel workbook"): ShareError {
  return new ShareError(`The file is ${what}.`, "Only .xlsx and .xlsm files can be shared.");
}

export function encrypted(): ShareError {
  return new ShareError(
    "The file is encrypted.",
    "Save a copy without its password or sensitivity label, and share that one.",
  );
}
