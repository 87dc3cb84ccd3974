// The entry of a solver worker.
import { expose } from "comlink";
import * as functions from "..";
import type { Cells, Grid } from "../cells";
import { pack, unpack, type Packed } from "./transfer";

const byId: Record<string, (...args: Cells[]) => Grid | Promise<Grid>> = functions;

export type Solver = (id: string, args: readonly Packed[]) => Promise<Packed>;

const solve: Solver = async (id, args) => pack(await byId[id](...(await Promise.all(args.map(unpack)))));

expose(solve);
