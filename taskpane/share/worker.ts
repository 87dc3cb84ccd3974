import { expose } from "comlink";
import { shareableCopy } from "./shareable-copy";

expose(shareableCopy);
