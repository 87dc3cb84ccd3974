// The entry of a solver worker.
import { expose } from "comlink";
import wasmUrl from "highs/runtime?url";
import * as functions from "..";
import { locateSolverAt } from "../../src/numerics/milp";
import type { Cells, Grid } from "../cells";

locateSolverAt(wasmUrl);

const byId: Record<string, (...args: Cells[]) => Grid | Promise<Grid>> = functions;

export type Solver = (id: string, args: readonly Cells[]) => Grid | Promise<Grid>;

expose(((id, args) => byId[id](...args)) satisfies Solver);
