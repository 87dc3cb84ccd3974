// The forms under which a header is looked up, so that one synonym stands for its many spellings.

/** A header's words, in lower case and without accents. "ü" and "ue" come out alike. */
export function wordsOf(header: string): string[] {
  return header
    .replace(/[a-z]{2}(?=[A-Z])|[a-z](?=[A-Z][a-z])/g, "$& ") // "ItemID" is two words, and "BoM" one.
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/ß/g, "ss")
    .replace(/([aou])e/g, "$1")
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

const SHORT_FORMS: [string, RegExp][] = [
  ["qty", /^(quantity|quantities|qnty|quantite|qte|cantidad|cant|ctd)$/],
  ["min", /^(minimum|minimale?|minim[oa]|mini)$/],
  ["max", /^(maximum|maximale?|maxim[oa]|maxi)$/],
  ["std", /^standard$/],
  ["dev", /^deviation$/],
  ["cost", /^costs$/],
  ["required", /^(reqd?|requirement)$/],
  ["avg", /^average$/],
  ["delivery", /^deliv$/],
  ["replenishment", /^repl$/],
  ["disponible", /^dispo$/],
];
const FILLER = /^(of|the|de|du|des|d|la|le|l|del|der)$/;

/** Words as written, run together; and in any order, with abbreviations made alike. */
export function keysOfWords(words: readonly string[]): [string, string] {
  const short = words
    .filter((word) => !FILLER.test(word))
    .map((word) => SHORT_FORMS.find(([, long]) => long.test(word))?.[0] ?? word);
  return [words.join(""), (short.length > 0 ? short.sort() : words).join(" ")];
}

const QUALIFIER = /^(annual|yearly|monthly|weekly|daily|average|avg|mean|ø|net|mittlere[rs]?|durchschnittliche[rs]?)$/;
// As `wordsOf` spells them, so "annuel" is "annul".
const UNIT = new RegExp(
  "^(per|p|in|a|pro|je|par|por|en|ht|20\\d\\d|einheit|units?|pcs|each|ea|stuck|stk|unites?|unidad(es)?|usd|eur|gbp|chf|kg|m3|cbm|pct|percent|" +
    "(day|week|wk|month|year|yr|period|hour|hr|jour|semaine|an|heure|dia|semana|ano|hora)s?|mois|mes(es)?|" +
    "(tag|monat|jahr)(en?)?|wochen?|stunden?|calendar|working|business|avg|average|mean|moyen(ne)?|medi[oa]|" +
    "unitaire|unitari[oa]|promedio|annul(le)?|mensul(le)?|hebdomadaire|anual|mensual|semanal|diari[oa])$",
);
const BRACKETS = /\([^)]*\)|\[[^\]]*\]|\{[^}]*\}/g;
/** What a system adds to a field's name: "Order Lines/Product", SAP's "MARC-PLIFZ", Sage's "QTY_0" or "Sum of Qty". */
const SOURCE = new RegExp(
  "^(?:.*(?:lines?|_ids|positionen|zeilen|vendors)|(?:lignes|líneas) .*)/|^line ?item |^(?:ma[rk][acdt]|mbew|mseg|st[kp]o|vb[ar][kp]|lips)[-~]|_0$|" +
    "^(?:sum|average|summe|mittelwert|somme|moyenne|suma|promedio) (?:of|von|de) ",
  "i",
);

/** A header's keys, most literal first: whole, without brackets, then without units and qualifiers. */
function keysOf(header: string): string[] {
  const bare = header.replace(BRACKETS, " ");
  const keys = [...keysOfWords(wordsOf(header)), ...keysOfWords(wordsOf(bare))];
  const words = wordsOf(bare.replace(SOURCE, ""));
  while (words.length > 1 && QUALIFIER.test(words[0])) words.shift();
  for (; words.length > 0; words.pop()) {
    keys.push(...keysOfWords(words));
    if (!UNIT.test(words[words.length - 1])) break;
  }
  return keys;
}

const CODE = "number|nummer|numero|num|code|codigo|cod|reference|referencia|ref|no|nr|id";
const WORDS = "description|descripcion|descr|desc|bezeichnung|kurztext|text|designation|libelle|denominacion";
const NAME = "name|nombre|nom";
const AFFIXES = [
  { form: "code", pattern: new RegExp(`^(?:${CODE}|n\\b) ?(.+)|(.+?) ?(?:${CODE})$`) },
  { form: "name", pattern: new RegExp(`^(?:${NAME}) (.+)|(.+?) ?(?:${NAME})$`) },
  { form: "description", pattern: new RegExp(`^(?:${WORDS}) (.+)|(.+?) ?(?:${WORDS})$`) },
] as const;

export interface Stem {
  /** The key of the thing that the column names. */
  readonly key: string;
  readonly form: "code" | "name" | "description" | "plain";
}

/** Splits "Item No.", "Artikelnummer" or "Nom du produit" into the thing and the way in which it is named. */
function stemOf(header: string): Stem {
  const words = wordsOf(header.replace(BRACKETS, " ").replace(SOURCE, ""));
  const text = words.filter((word) => !FILLER.test(word)).join(" ");
  for (const { form, pattern } of AFFIXES) {
    const match = pattern.exec(text);
    if (match) return { key: (match[1] ?? match[2]).replaceAll(" ", ""), form };
  }
  return { key: words.join(""), form: "plain" };
}

const MOST_REMEMBERED = 2000;
const remembered = new Map<string, { keys: readonly string[]; stem: Stem }>();

/** A header's keys and stem. A workbook asks about the same few headers at every recalculation. */
export function formsOf(header: string): { keys: readonly string[]; stem: Stem } {
  let forms = remembered.get(header);
  if (forms) return forms;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(header, (forms = { keys: keysOf(header), stem: stemOf(header) }));
  return forms;
}
