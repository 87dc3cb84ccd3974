// Modules that the build makes from the functions' JSDoc.

declare module "virtual:function-ids" {
  export const FUNCTION_IDS: readonly string[];
}

declare module "virtual:function-docs" {
  export const FUNCTION_DOCS: readonly import("./function-doc").FunctionDoc[];
}
