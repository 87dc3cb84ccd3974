import type { Law } from "../../src/shared/distributions";
import { distribution, parseLaw } from "./distribution-text";
import { readNumber, type Reader } from "./readers";

/** A number, or distribution text. */
export const numberOrLaw: Reader<number | Law> = {
  kind: "distribution",
  read(value, name, mark) {
    if (typeof value !== "string" || !/^\p{L}{4}[^(（]*[(（]/u.test(value)) return readNumber(value, name, mark);
    distribution.read(value, name, mark);
    return parseLaw(value, name, mark);
  },
};
