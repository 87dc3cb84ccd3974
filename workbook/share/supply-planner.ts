import { NAMESPACE } from "../formula/spelling";
import type { Addin } from "./addin";

/** The Id in manifest.xml. Workbooks store it, so it is permanent. */
export const MANIFEST_ID = "db7fdf1b-839b-4738-9378-ebb00b88435c";

/** This add-in, as a file knows it. */
export function supplyPlanner(functionIds: readonly string[]): Addin {
  return { namespace: NAMESPACE, id: MANIFEST_ID, functionIds };
}
