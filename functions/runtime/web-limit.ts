// Excel on the web refuses a request of more than 5 MB. If that holds results, Office.js sends it again for a minute,
// and the cells stay on #BUSY! (office-js 2786 and 4654).

/** It leaves room for the rest of the request. */
const MOST_BYTES = 5_000_000;
/** Results that are ready within about this time of each other may travel in one request. */
const BATCH_MS = 5000;

const encoder = new TextEncoder();
let queue: Promise<void> = Promise.resolve();
let batch = { bytes: 0, endsAt: 0 };

function sizeOf(result: readonly unknown[]): number {
  let bytes = 0;
  for (const [fitting, row] of result.entries()) {
    bytes += encoder.encode(JSON.stringify(row)).length + 1;
    if (bytes <= MOST_BYTES) continue;
    const [all, most] = [result.length, fitting].map((rows) => rows.toLocaleString("en-US"));
    throw new Error(
      `The result has ${all} rows, but Excel on the web takes 5 MB, which is ${most} of them. ` +
        "Ask for fewer fields, split the rows among several formulas, or use desktop Excel.",
    );
  }
  return bytes;
}

export function isTooLargeForWeb(result: readonly unknown[]): boolean {
  return encoder.encode(JSON.stringify(result)).length > MOST_BYTES;
}

/** Resolves when a result can be given to Excel on the web, and rejects if it never can. */
export async function whenResultFits(result: readonly unknown[]): Promise<void> {
  const bytes = sizeOf(result);
  queue = queue.then(async () => {
    const rest = batch.endsAt - performance.now();
    const joins = rest > 0 && batch.bytes + bytes <= MOST_BYTES;
    if (rest > 0 && !joins) await new Promise((resume) => setTimeout(resume, rest));
    batch = { bytes: bytes + (joins ? batch.bytes : 0), endsAt: performance.now() + BATCH_MS };
  });
  return queue;
}
