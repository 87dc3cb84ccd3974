import type { Highs, Model, ModelData } from "highs";
import { InputError } from "../input-error";

/** A variable's position in its program, and so in a solution's `values`. */
export type Variable = number;

/** One term of a linear constraint. */
export type Term = readonly [variable: Variable, coefficient: number];

export interface Range {
  readonly min?: number;
  readonly max?: number;
}

export interface VariableOptions extends Range {
  readonly cost?: number;
  readonly integer?: boolean;
}

/**
 * A mixed-integer linear program to be minimised. The solver's tolerances are absolute, near 1e-7,
 * so state it in units that keep the coefficients within a few powers of ten of 1.
 */
export class Program {
  /** A constant added to the objective. */
  fixedCost = 0;

  private readonly variables: Required<VariableOptions>[] = [];
  private readonly constraints: Required<Range>[] = [];
  private readonly starts: number[] = [0];
  private readonly indices: Variable[] = [];
  private readonly coefficients: number[] = [];

  get variableCount(): number {
    return this.variables.length;
  }

  /** Adds a variable: by default continuous, free of cost and at least 0. */
  variable({ cost = 0, min = 0, max = Infinity, integer = false }: VariableOptions = {}): Variable {
    return this.variables.push({ cost, min, max, integer }) - 1;
  }

  /** Adds a variable that is 0 or 1. */
  binary(cost = 0): Variable {
    return this.variable({ cost, max: 1, integer: true });
  }

  /** Keeps the sum of the terms within a range. A variable may appear in more than one term. */
  constrain(terms: Iterable<Term>, { min = -Infinity, max = Infinity }: Range): void {
    const row = new Map<Variable, number>();
    for (const [variable, coefficient] of terms) row.set(variable, (row.get(variable) ?? 0) + coefficient);
    for (const [variable, coefficient] of row) {
      if (coefficient === 0) continue;
      this.indices.push(variable);
      this.coefficients.push(coefficient);
    }
    this.starts.push(this.indices.length);
    this.constraints.push({ min, max });
  }

  /** The program as HiGHS takes it: arrays of doubles, so that no digit is lost in a text format. */
  toModelData(): ModelData {
    const { variables, constraints, starts, indices, coefficients } = this;
    const size = { numCols: variables.length, numRows: constraints.length };
    return {
      ...size,
      offset: this.fixedCost,
      colCost: variables.map(({ cost }) => cost),
      colLower: variables.map(({ min }) => min),
      colUpper: variables.map(({ max }) => max),
      integrality: variables.map(({ integer }) => (integer ? 1 : 0)),
      rowLower: constraints.map(({ min }) => min),
      rowUpper: constraints.map(({ max }) => max),
      matrix: { format: "csr", ...size, starts, indices, values: coefficients },
    };
  }
}

export interface SolveOptions {
  /** The work limit, in branch-and-bound nodes. There is no time limit, so every machine gets the same answer. */
  readonly maxNodes: number;
  /** The search ends once the bound is within this fraction of the objective. The default is 1e-9. */
  readonly relativeGap?: number;
  /** A feasible value for every variable, to start from. */
  readonly start?: ArrayLike<number>;
  /** Further HiGHS options, by their own names. */
  readonly tuning?: Readonly<Record<string, boolean | number | string>>;
}

export interface Solution {
  /** "stopped" means that the work limit came before a proof. */
  readonly status: "optimal" | "stopped" | "infeasible";
  /** The best values found, by variable, with the integer ones rounded. Undefined if none were found. */
  readonly values: Float64Array | undefined;
  /** Their objective, or Infinity. */
  readonly objective: number;
  /** No solution's objective is below this. It is -Infinity if the search stopped before it had a bound. */
  readonly bound: number;
  /** The nodes used, for a caller that shares one work limit among several programs. */
  readonly nodes: number;
}

let wasmUrl: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where highs.wasm is served. A browser worker calls this before the first solve; Node needs no telling. */
export function locateSolverAt(url: string | undefined): void {
  wasmUrl = url;
  loading = undefined;
}

async function load(): Promise<Highs> {
  const url = wasmUrl;
  const { default: loadHighs } = await import("highs");
  const silent = (): void => {};
  return loadHighs({ print: silent, printErr: silent, ...(url === undefined ? {} : { locateFile: () => url }) });
}

/** Solves a program with HiGHS, which is loaded on first need. A failure of the solver is an error fit for a cell. */
export async function minimize(program: Program, options: SolveOptions): Promise<Solution> {
  const instance = (loading ??= load());
  const failure = (what: string, cause: unknown): InputError => {
    if (loading === instance) loading = undefined;
    const reason = cause instanceof Error ? cause.message : String(cause);
    return new InputError(`The optimiser ${what} (${reason.slice(0, 120)}). Recalculate to try again.`);
  };

  const highs = await instance.catch((cause: unknown) => Promise.reject(failure("could not be loaded", cause)));
  // A crash leaves an instance's memory in an unknown state, so calls that were waiting for it take a new one.
  if (loading !== instance) return minimize(program, options);
  try {
    const data = program.toModelData();
    return highs.withModel(data, (model) => run(highs, model, data, options));
  } catch (cause) {
    throw failure("failed", cause);
  }
}

const MOST_NODES = 2 ** 31 - 1;

function run(highs: Highs, model: Model, data: ModelData, options: SolveOptions): Solution {
  const { maxNodes, relativeGap = 1e-9, start, tuning } = options;
  model.options.set({
    output_flag: false,
    mip_max_nodes: Math.min(Math.max(Math.ceil(maxNodes), 1), MOST_NODES),
    mip_rel_gap: relativeGap,
    mip_abs_gap: 0,
    ...tuning,
  });
  if (start) model.setSolution({ colValue: Float64Array.from(start) });

  const { modelStatus } = model.run();
  const { optimal, empty, infeasible, solutionLimit, iterationLimit } = highs.constants.modelStatus;
  const isMixedInteger = data.integrality?.includes(1) ?? false;
  const nodes = isMixedInteger ? Math.max(Number(model.info.get("mip_node_count")), 0) : 0;
  if (modelStatus === empty) {
    const objective = data.offset ?? 0;
    return { status: "optimal", values: new Float64Array(), objective, bound: objective, nodes };
  }
  if (modelStatus === infeasible) {
    return { status: "infeasible", values: undefined, objective: Infinity, bound: Infinity, nodes };
  }
  if (modelStatus !== optimal && modelStatus !== solutionLimit && modelStatus !== iterationLimit) {
    const name = Object.entries(highs.constants.modelStatus).find(([, code]) => code === modelStatus)?.[0];
    throw new Error(`HiGHS ended with the status ${name}`);
  }

  const found = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
  const status = modelStatus === optimal ? "optimal" : "stopped";
  const values =
    found || status === "optimal"
      ? model.getSolution().colValue.map((value, index) => (data.integrality?.[index] ? Math.round(value) + 0 : value))
      : undefined;
  const objective = values ? model.getObjectiveValue() : Infinity;
  const linearBound = status === "optimal" ? objective : -Infinity;
  const bound = isMixedInteger ? Math.min(Number(model.info.get("mip_dual_bound")), objective) : linearBound;
  return { status, values, objective, bound, nodes };
}
