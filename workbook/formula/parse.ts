import { builtInName, functionId, NAMESPACE } from "./spelling";
import { sheetOf, type Token, tokenize } from "./tokenize";

export type Literal = number | string | boolean;
export type BinaryOperator = "=" | "<>" | "<" | ">" | "<=" | ">=" | "&" | "+" | "-" | "*" | "/" | "^" | ":";

type Form =
  | { kind: "literal"; value: Literal }
  | { kind: "error"; code: string }
  | { kind: "array"; rows: Literal[][] }
  /** An argument left out, as in `F(1,,3)`. */
  | { kind: "omitted" }
  /** `address` is without the sheet and the `$` signs. With `spill`, it is the first cell of a spill: `B2#`. */
  | { kind: "cells"; sheet?: string; address: string; spill: boolean }
  | { kind: "name"; sheet?: string; name: string }
  /** `Items[Demand]` has the table `Items` and the selector `[Demand]`; `[@Demand]` has no table. */
  | { kind: "table"; table?: string; selector: string }
  /** `id` is set for a SUPPLY function. `name` is in capitals and as a user types it, such as `STDEV.S`. */
  | { kind: "call"; name: string; id?: string; args: Expression[] }
  /** `%` follows its operand. `@` takes the one value of a range that lies in the formula's row or column. */
  | { kind: "unary"; operator: "+" | "-" | "%" | "@"; operand: Expression }
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression };

/** `source` is the expression as it stands in the formula. */
export type Expression = Form & { source: string };
export type SupplyCall = Extract<Expression, { kind: "call" }> & { id: string };

/** A formula that cannot be read. The message is for the user. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
}

/** Excel's own limit on a formula as typed is 8,192 characters; the stored spelling is longer. */
const MAX_LENGTH = 16_384;
/** Excel nests functions 64 deep at most. This leaves room for brackets and signs. */
const MAX_DEPTH = 256;
/** From the loosest to the tightest. All of them group from the left, and a sign binds tighter: -2^2 is 4. */
const PRECEDENCE = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** Reads a formula in English syntax, with or without its `=`. Throws a `FormulaError` if it cannot. */
export function parseFormula(formula: string, namespace = NAMESPACE): Expression {
  if (formula.length > MAX_LENGTH) throw new FormulaError("The formula is longer than Excel allows.");
  return new Parser(formula, namespace).whole();
}

/** The SUPPLY calls in an expression, each before those among its arguments. */
export function supplyCalls(expression: Expression): SupplyCall[] {
  const calls: SupplyCall[] = [];
  for (let next: Expression | undefined = expression, waiting: Expression[] = []; next; next = waiting.pop()) {
    if (next.kind === "unary") waiting.push(next.operand);
    if (next.kind === "binary") waiting.push(next.right, next.left);
    if (next.kind === "call") {
      if (next.id) calls.push({ ...next, id: next.id });
      waiting.push(...next.args.toReversed());
    }
  }
  return calls;
}

/** A formula's outermost SUPPLY call, even inside `IFERROR(…)` or `2*…`; the first, if there are several. */
export function parseSupplyCall(formula: string): SupplyCall | undefined {
  return supplyCalls(parseFormula(formula))[0];
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly formula: string,
    private readonly namespace: string,
  ) {
    this.tokens = tokenize(formula).filter(({ kind }) => kind !== "space");
  }

  whole(): Expression {
    this.take("=");
    const expression = this.binary();
    if (this.position < this.tokens.length) throw this.unexpected();
    return expression;
  }

  private binary(level = 0): Expression {
    if (level === PRECEDENCE.length) return this.unary();
    const first = this.position;
    let left = this.binary(level + 1);
    for (let operator; (operator = this.take(...PRECEDENCE[level]) as BinaryOperator | undefined);) {
      left = this.from(first, { kind: "binary", operator, left, right: this.binary(level + 1) });
    }
    return left;
  }

  private unary(): Expression {
    if (++this.depth > MAX_DEPTH) throw new FormulaError("The formula is nested more deeply than Excel allows.");
    const first = this.position;
    const operator = this.take("+", "-", "@");
    let operand = operator ? this.from(first, { kind: "unary", operator, operand: this.unary() }) : this.range();
    while (this.take("%")) operand = this.from(first, { kind: "unary", operator: "%", operand });
    this.depth--;
    return operand;
  }

  private range(): Expression {
    const first = this.position;
    let left = this.from(first, this.operand());
    while (this.take(":")) {
      left = this.from(first, { kind: "binary", operator: ":", left, right: this.from(this.position, this.operand()) });
    }
    return left;
  }

  private operand(): Form {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const inner = this.binary();
      this.expect(")");
      return inner;
    }
    const token = this.tokens[this.position];
    if (!token || token.kind === "symbol" || token.kind === "unknown") throw this.unexpected();
    this.position++;
    const value = literalOf(token);
    if (value !== undefined) return { kind: "literal", value };
    const text = token.text.slice(token.prefix.length);
    const sheet = sheetOf(token);
    switch (token.kind) {
      case "error":
        return { kind: "error", code: text.toUpperCase() };
      case "cells":
        return { kind: "cells", sheet, address: text.replaceAll("$", "").toUpperCase(), spill: !!this.take("#") };
      case "table":
        return { kind: "table", table: text.split("[", 1)[0] || undefined, selector: text.slice(text.indexOf("[")) };
      case "function":
        return this.call(token.text);
      case "name":
        return { kind: "name", sheet, name: text };
      default:
        throw this.unexpected(token);
    }
  }

  private call(written: string): Form {
    this.expect("(");
    const args: Expression[] = [];
    if (!this.take(")")) {
      do {
        const isOmitted = [",", ")"].includes(this.tokens[this.position]?.text);
        args.push(isOmitted ? { kind: "omitted", source: "" } : this.binary());
      } while (this.take(","));
      this.expect(")");
    }
    const id = functionId(written, this.namespace);
    if (id) return { kind: "call", name: `${this.namespace}.${id}`, id, args };
    // Files spell `B2#` and `@B2:B9` as calls.
    const name = builtInName(written);
    const only = args.length === 1 ? args[0] : undefined;
    if (name === "ANCHORARRAY" && only?.kind === "cells") return { ...only, spill: true };
    if (name === "SINGLE" && only) return { kind: "unary", operator: "@", operand: only };
    return { kind: "call", name, args };
  }

  private array(): Form {
    const rows: Literal[][] = [];
    do {
      const row: Literal[] = [];
      do row.push(this.arrayItem());
      while (this.take(","));
      if (rows.length > 0 && row.length !== rows[0].length) {
        throw new FormulaError("The rows between { and } in the formula are not all of one length.");
      }
      rows.push(row);
    } while (this.take(";"));
    this.expect("}");
    return { kind: "array", rows };
  }

  private arrayItem(): Literal {
    const sign = this.take("+", "-");
    const token = this.tokens[this.position];
    const value = token && literalOf(token);
    if (value === undefined || (sign && typeof value !== "number")) throw this.unexpected();
    this.position++;
    return sign === "-" ? -value : value;
  }

  /** Moves past the next token if it is one of these symbols. */
  private take<Text extends string>(...symbols: Text[]): Text | undefined {
    const symbol = symbols.find((candidate) => candidate === this.tokens[this.position]?.text);
    if (symbol) this.position++;
    return symbol;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) throw this.unexpected();
  }

  /** An expression that runs from the token at `first` to the last one taken. */
  private from(first: number, form: Form): Expression {
    const last = this.tokens[this.position - 1];
    return { ...form, source: this.formula.slice(this.tokens[first].start, last.start + last.text.length) };
  }

  private unexpected(token: Token | undefined = this.tokens[this.position]): FormulaError {
    if (!token) return new FormulaError("The formula ends too soon.");
    return new FormulaError(`The formula cannot be read at character ${token.start + 1}: ${token.text.slice(0, 40)}`);
  }
}

function literalOf({ kind, text, prefix }: Token): Literal | undefined {
  if (prefix) return undefined;
  if (kind === "number") return Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (kind === "name") return /^(?:TRUE|FALSE)$/i.test(text) ? text.toUpperCase() === "TRUE" : undefined;
  const isClosed = kind === "text" && text.split('"').length % 2 === 1;
  return isClosed ? text.slice(1, -1).replaceAll('""', '"') : undefined;
}
