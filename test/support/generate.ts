import { writeWrappers } from "../../scripts/build/wrappers";

/** Tests call the functions through the package's main entry, which is generated. */
export default () => writeWrappers(process.cwd());
