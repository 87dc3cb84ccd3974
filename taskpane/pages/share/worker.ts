import { expose } from "comlink";
import { shareableCopy } from "../../../workbook/share/shareable-copy";

expose(shareableCopy);
