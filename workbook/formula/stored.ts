/** Between a formula as a user types it and as a file stores it. */
import { builtInName, functionId, NAMESPACE } from "./spelling";
import { tokenize, type Token } from "./tokenize";

/** Functions that came after Excel 2007, which files mark with a prefix ([MS-XLSX] 2.2.2). */
const LATER_FUNCTIONS = new Set(
  `ACOT ACOTH ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND BITLSHIFT BITOR
  BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST
  CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS
  DECIMAL DROP ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH
  FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS HSTACK HYPGEOM.DIST IFNA
  IFS ISFORMULA ISOWEEKNUM LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT
  NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC
  PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ
  REDUCE RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV
  T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P
  VAR.S VSTACK WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST LAMBDA LET
  SINGLE ISOMITTED`.split(/\s+/),
);
const WORKSHEET_FUNCTIONS = new Set(["FILTER", "SORT"]);
/** What a file puts before a name that LET or LAMBDA declares. */
const PARAMETER = "_xlpm.";

/** The custom functions that a file is tied to. */
export interface CustomFunctions {
  namespace: string;
  functionIds: string[];
}

export function storedFunctionName({ namespace }: CustomFunctions, id: string): string {
  return `_xldudf_${namespace}_${id}`.replaceAll(".", "_");
}

/** A formula as the file holds it: no `=`, mangled custom functions, prefixed later functions, `A1#` as a call. */
export function storedFormula(formula: string, custom?: CustomFunctions): string {
  const tokens = tokenize(formula.replace(/^=/, ""));
  const declared = declaredNames(tokens);
  const isSpill = (at: number) => tokens[at + 1]?.text === "#" && ["cells", "name"].includes(tokens[at]?.kind);

  function stored({ kind, text }: Token): string {
    const name = text.toUpperCase();
    if ((kind === "name" || kind === "function") && declared.has(name)) return PARAMETER + text;
    if (kind !== "function") return text;
    if (LATER_FUNCTIONS.has(name)) return `_xlfn.${name}`;
    if (WORKSHEET_FUNCTIONS.has(name)) return `_xlfn._xlws.${name}`;
    const id = custom && functionId(name, custom.namespace);
    return id && custom.functionIds.includes(id) ? storedFunctionName(custom, id) : text;
  }
  return tokens
    .map((token, at) => (isSpill(at) ? `_xlfn.ANCHORARRAY(${stored(token)})` : isSpill(at - 1) ? "" : stored(token)))
    .join("");
}

/** The reverse of `storedFormula`. Another add-in's functions keep their stored names. */
export function typedFormula(tokens: Token[], namespace = NAMESPACE): string {
  function typed({ kind, text }: Token): string {
    if (kind !== "name" && kind !== "function") return text;
    const id = kind === "function" && functionId(text, namespace);
    return id ? `${namespace}.${id}` : text.replace(/^(?:_xlfn\.|_xlws\.|_xlpm\.|_xleta\.)+/i, "");
  }
  let formula = "=";
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text } = tokens[at];
    const isSpill = kind === "function" && builtInName(text) === "ANCHORARRAY" && tokens[at + 3]?.text === ")";
    formula += isSpill ? `${typed(tokens[at + 2])}#` : typed(tokens[at]);
    if (isSpill) at += 3;
  }
  return formula;
}

/** The names that a formula's LETs and LAMBDAs declare, in capitals. */
export function declaredNames(all: Token[]): Set<string> {
  const tokens = all.filter(({ kind }) => kind !== "space");
  const names = new Set<string>();
  const open: { call: string; argument: number }[] = [];
  tokens.forEach(({ kind, text }, at) => {
    const inner = open.at(-1);
    if (text === "(" || text === "{") open.push({ call: builtInName(tokens[at - 1]?.text ?? ""), argument: 0 });
    else if (text === ")" || text === "}") open.pop();
    else if (text === "," && inner) inner.argument++;
    else if (kind === "name" && inner && tokens[at + 1]?.text === ",") {
      if (inner.call === "LAMBDA" || (inner.call === "LET" && inner.argument % 2 === 0)) names.add(text.toUpperCase());
    }
  });
  return names;
}
