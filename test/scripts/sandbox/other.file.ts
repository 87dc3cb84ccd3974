import { declareTests } from "./files";

declareTests();
