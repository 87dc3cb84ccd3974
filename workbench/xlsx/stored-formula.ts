import type { AddinModel } from "./model";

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
  VAR.S VSTACK WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST LAMBDA LET`.split(/\s+/),
);
const WORKSHEET_FUNCTIONS = new Set(["FILTER", "SORT"]);

const TEXT = /"(?:[^"]|"")*"/u.source;
const QUOTED_SHEET = /'(?:[^']|'')*'!/u.source;
const TABLE_COLUMN = /\[(?:'.|[^\]'])*\]/u.source;
const WORD = /[\p{L}\p{N}_.$]+/u.source;
/** Text and table columns are matched only so that nothing inside them is. */
const PIECE = new RegExp(`${TEXT}|${TABLE_COLUMN}|((?:${QUOTED_SHEET}|${WORD}!)?${WORD})(\\(|#)?`, "gu");

export function storedFunctionName({ namespace }: AddinModel, id: string): string {
  return `_xldudf_${namespace}_${id}`.replaceAll(".", "_");
}

/** A formula as the file holds it: no `=`, mangled custom functions, prefixed later functions, `A1#` as a call. */
export function storedFormula(formula: string, addin?: AddinModel): string {
  return formula.replace(/^=/, "").replace(PIECE, (piece, word?: string, mark?: string) => {
    if (!word || !mark) return piece;
    if (mark === "#") return `_xlfn.ANCHORARRAY(${word})`;
    const name = word.toUpperCase();
    if (LATER_FUNCTIONS.has(name)) return `_xlfn.${name}(`;
    if (WORKSHEET_FUNCTIONS.has(name)) return `_xlfn._xlws.${name}(`;
    const id = addin?.functionIds.find((candidate) => name === `${addin.namespace}.${candidate}`);
    return addin && id ? `${storedFunctionName(addin, id)}(` : piece;
  });
}
