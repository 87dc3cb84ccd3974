// The entry of a solver worker.
import { expose } from "comlink";
import { call } from "../catalog";
import { pack, unpack, type Packed } from "./transfer";

export type Solver = (id: string, args: readonly Packed[]) => Promise<Packed>;

const solve: Solver = async (id, args) => pack(call(id, await Promise.all(args.map(unpack))));

expose(solve);
