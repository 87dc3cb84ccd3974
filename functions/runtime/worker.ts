// The entry of a solver worker.
import { expose } from "comlink";
import wasmUrl from "highs/runtime?url";
import * as functions from "..";
import { locateSolverAt } from "../../src/numerics/milp";
import type { Cells, Grid } from "../cells";
import { pack, unpack, type Packed } from "./transfer";

locateSolverAt(wasmUrl);

const byId: Record<string, (...args: Cells[]) => Grid | Promise<Grid>> = functions;

export type Solver = (id: string, args: readonly Packed[]) => Promise<Packed>;

const solve: Solver = async (id, args) => pack(await byId[id](...(await Promise.all(args.map(unpack)))));

expose(solve);
