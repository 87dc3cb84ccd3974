/** What a function's JSDoc says, as Excel shows it. */
export interface FunctionDoc {
  readonly id: string;
  readonly description: string;
  /** The help page, from the add-in's own address. */
  readonly helpPath: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional: boolean }[];
}
