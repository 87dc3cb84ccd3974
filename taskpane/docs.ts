/** The functions' JSDoc, which the build supplies. */
import { FUNCTION_DOCS } from "virtual:function-docs";
import type { FunctionDoc } from "../functions/runtime/function-doc";

export function docOf(id: string): FunctionDoc {
  const doc = FUNCTION_DOCS.find((candidate) => candidate.id === id);
  if (!doc) throw new RangeError(`There is no function SUPPLY.${id}.`);
  return doc;
}
