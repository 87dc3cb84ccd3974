import { existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { SPECS } from "../functions/catalog";
import { NAMESPACE } from "../workbook/formula/spelling";
import type { Addin } from "../workbook/share/addin";
import { checkSize } from "../workbook/share/limits";
import { ShareError } from "../workbook/share/share-error";
import { shareableCopy, type ShareableCopy } from "../workbook/share/shareable-copy";
import { supplyPlanner } from "../workbook/share/supply-planner";
import { CommandError, type Context, UsageError } from "./context";
import { attempt, readFile, writeFiles } from "./files";

const MOST_WARNINGS_SHOWN = 20;

export interface ShareOptions {
  namespace?: string;
  /** Write nothing if there is any warning. */
  strict?: boolean;
}

export function share(input: string, output: string, options: ShareOptions, { print, warn }: Context): void {
  const { namespace = NAMESPACE, strict } = options;
  if (!/^\p{L}[\p{L}\p{N}._]*$/u.test(namespace)) {
    throw new UsageError(`--namespace is "${namespace}", but must be what stands before a function's name, as SUPPLY.`);
  }
  const addin = namespace.toUpperCase() === NAMESPACE ? supplyPlanner(SPECS.map(({ id }) => id)) : { namespace };
  const { bytes, extension, frozenCount, warnings, listSheet } = copyOf(input, addin);
  if (extname(output).toLowerCase() !== extension) {
    throw new CommandError(`The copy's name must end in ${extension}, or Excel will not open it.`);
  }
  if (existsSync(output)) checkReplaceable(input, output, addin);

  for (const { message } of warnings.slice(0, MOST_WARNINGS_SHOWN)) warn(`Warning: ${message}`);
  if (warnings.length > MOST_WARNINGS_SHOWN) warn(`There are ${warnings.length} warnings in all.`);
  if (strict && warnings.length > 0) throw new CommandError("No copy was written, because of --strict.");
  writeFiles([[output, bytes]]);
  const count = frozenCount === 1 ? "1 formula is" : `${frozenCount} formulas are`;
  const outcome = listSheet
    ? `${count} frozen: see the sheet "${listSheet}"`
    : `It has no ${namespace} formula to freeze`;
  print(`Wrote ${output}. ${outcome}.`);
}

function copyOf(path: string, addin: Addin): ShareableCopy {
  const status = attempt("read", path, () => statSync(path));
  if (!status.isFile()) throw new CommandError(`Cannot read ${path}: it is not a plain file.`);
  try {
    checkSize(status.size);
    return shareableCopy(readFile(path), addin);
  } catch (error) {
    throw error instanceof ShareError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}

/** An earlier copy may be replaced, but never an original, as it would be if the two names were swapped. */
function checkReplaceable(input: string, output: string, addin: Addin): void {
  const [from, to] = [input, output].map((path) => statSync(path, { bigint: true }));
  if (from.dev === to.dev && from.ino === to.ino) {
    throw new CommandError("The copy would replace the original. Give it another name.");
  }
  let isOriginal = false;
  try {
    isOriginal = copyOf(output, addin).frozen.length > 0;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
  }
  if (isOriginal) {
    throw new CommandError(`${output} has live ${addin.namespace} formulas, which would be lost. Choose another name.`);
  }
}
