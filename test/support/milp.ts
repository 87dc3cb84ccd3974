// Mixed-integer programs by HiGHS: the independent check on the freight and safety stock searches.
import loadHighs from "highs";

/** A program to be minimised. The solver's tolerances are absolute, so keep its coefficients near 1. */
export class Program {
  /** A constant added to the objective. */
  fixedCost = 0;
  variables = [];
  constraints = [];

  /** Adds a variable, by default continuous, free of cost and at least 0, and returns its position. */
  variable({ cost = 0, min = 0, max = Infinity, integer = false } = {}) {
    return this.variables.push({ cost, min, max, integer }) - 1;
  }

  binary(cost = 0) {
    return this.variable({ cost, max: 1, integer: true });
  }

  /** Keeps a sum of `[variable, coefficient]` terms within a range. A variable may appear more than once. */
  constrain(terms, { min = -Infinity, max = Infinity }) {
    const row = new Map();
    for (const [variable, coefficient] of terms) row.set(variable, (row.get(variable) ?? 0) + coefficient);
    this.constraints.push({ terms: [...row].filter(([, coefficient]) => coefficient !== 0), min, max });
  }
}

function modelOf({ fixedCost, variables, constraints }: Program): any {
  const size = { numCols: variables.length, numRows: constraints.length };
  const terms = constraints.flatMap((constraint) => constraint.terms);
  let end = 0;
  return {
    ...size,
    offset: fixedCost,
    colCost: variables.map(({ cost }) => cost),
    colLower: variables.map(({ min }) => min),
    colUpper: variables.map(({ max }) => max),
    integrality: variables.map(({ integer }) => (integer ? 1 : 0)),
    rowLower: constraints.map(({ min }) => min),
    rowUpper: constraints.map(({ max }) => max),
    matrix: {
      format: "csr",
      ...size,
      starts: [0, ...constraints.map((constraint) => (end += constraint.terms.length))],
      indices: terms.map(([variable]) => variable),
      values: terms.map(([, coefficient]) => coefficient),
    },
  };
}

let loading;

/** The optimum, with its proven lower bound. It throws if there is none. `tuning` has further HiGHS options. */
export async function minimize(program: Program, tuning = {}) {
  const highs = await (loading ??= loadHighs({ print() {}, printErr() {} }));
  return highs.withModel(modelOf(program), (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-9, mip_abs_gap: 0, ...tuning });
    const { modelStatus } = model.run();
    if (modelStatus !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${modelStatus}`);
    const objective = model.getObjectiveValue();
    const isMixed = program.variables.some(({ integer }) => integer);
    const bound = isMixed ? Math.min(Number(model.info.get("mip_dual_bound")), objective) : objective;
    const values = model.getSolution().colValue.map((x, at) => (program.variables[at].integer ? Math.round(x) : x));
    return { values, objective, bound };
  });
}
