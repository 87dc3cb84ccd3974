// The build supplies the ids alone, so that the script which registers the functions loads no solver.
declare module "virtual:function-ids" {
  export const FUNCTION_IDS: readonly string[];
}
