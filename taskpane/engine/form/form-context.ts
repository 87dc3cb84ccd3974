import { createContext, useContext } from "react";
import type { Wizard } from "../description";
import type { Draft } from "../draft/draft";
import type { Problem } from "../problem/problem";

/** What every field of a wizard shares. */
export interface Form {
  /** With only the parts that apply to the draft. */
  readonly wizard: Wizard;
  readonly draft: Draft;
  readonly problem: Problem;
  update(change: (draft: Draft) => Draft): void;
  /** Goes to an input's field, on whichever step it stands. */
  showInput(name: string): void;
  /** Reads the user's cells again, once they have mended one. */
  readAgain(): void;
}

/** Messages by `mistakeKey`. */
export type Mistakes = Readonly<Record<string, string>>;

export const FormContext = createContext<Form | undefined>(undefined);

export function useForm(): Form {
  const form = useContext(FormContext);
  if (!form) throw new Error("A wizard's field must stand inside its form.");
  return form;
}
