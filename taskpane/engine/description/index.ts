/**
 * What a wizard says about its model. From this alone the engine builds the form, the Review, the inserted sheet and
 * "Explain this cell". See docs/wizards.md.
 */
export type * from "./analysis";
export type * from "./answer";
export type * from "./input";
export type * from "./wizard";
