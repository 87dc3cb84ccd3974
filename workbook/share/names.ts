import { isRelative } from "../formula/shift";
import { sheetOf, type Token, tokenize } from "../formula/tokenize";
import { isPlanName } from "../plan-names";
import type { IsOurs } from "./addin";
import type { Workbook } from "../workbook";
import { attribute, child, type XmlElement, type XmlPart } from "../xml";

export interface DefinedName {
  name: string;
  /** The sheet that it belongs to, if it is not the whole workbook's. */
  sheet?: string;
  tokens: Token[];
  element: XmlElement;
  /** Whether it calls one of the add-in's functions, itself or through other names. */
  needsAddin: boolean;
  /** Whether it means something else in each cell that uses it, itself or through other names. */
  isRelative: boolean;
}

const isOfPlan = (element: XmlElement) => isPlanName(attribute(element, "name") ?? "");

/** Removes the hidden names of stored plans. Their settings go with the add-in's own part. */
export function removePlanNames(xml: XmlPart, { root }: Workbook): void {
  const list = child(root, "definedNames");
  const ours = list?.children.filter(isOfPlan) ?? [];
  // Excel repairs a file whose list of names is empty.
  for (const element of list && ours.length === list.children.length ? [list] : ours) xml.remove(element);
}

/** A workbook's defined names, through which a formula can call the add-in without naming any of its functions. */
export class Names {
  readonly all: DefinedName[];
  readonly someNeedAddin: boolean;
  private readonly byKey: Map<string, DefinedName>;

  constructor(
    xml: XmlPart,
    { root, sheets }: Workbook,
    private readonly isSpeltAsOurs: IsOurs,
  ) {
    const elements = child(root, "definedNames")?.children ?? [];
    this.all = elements
      .filter((element) => !isOfPlan(element))
      .map((element) => ({
        name: attribute(element, "name") ?? "",
        sheet: sheets[Number(attribute(element, "localSheetId"))]?.name,
        tokens: tokenize(xml.text(element)),
        element,
        needsAddin: false,
        isRelative: false,
      }));
    this.byKey = new Map(this.all.map((name) => [keyOf(name.sheet, name.name), name]));

    const users = new Map<DefinedName | undefined, DefinedName[]>(this.all.map((name) => [name, []]));
    for (const user of this.all) {
      for (const token of user.tokens) users.get(this.find(token, user.sheet))?.push(user);
    }
    const mark = (quality: "needsAddin" | "isRelative", has: (token: Token, sheet?: string) => boolean) => {
      // A set's loop also visits what is added to it on the way.
      const marked = new Set(this.all.filter(({ tokens, sheet }) => tokens.some((token) => has(token, sheet))));
      for (const name of marked) {
        name[quality] = true;
        for (const user of users.get(name)!) marked.add(user);
      }
    };
    mark("needsAddin", (token, sheet) => this.isOurs(token, sheet));
    this.someNeedAddin = this.all.some(({ needsAddin }) => needsAddin);
    mark("isRelative", isRelative);
  }

  /** The name that a token means in a formula on `sheet`. A sheet's own name hides the workbook's. */
  find(token: Token, sheet: string | undefined): DefinedName | undefined {
    if (this.all.length === 0 || (token.kind !== "name" && token.kind !== "function")) return undefined;
    const name = token.text.slice(token.prefix.length);
    const scope = sheetOf(token) ?? sheet;
    // `[0]` is this workbook, and `[1]` the first that it links to.
    if (scope?.startsWith("[") && scope !== "[0]") return undefined;
    return this.byKey.get(keyOf(scope, name)) ?? this.byKey.get(keyOf(undefined, name));
  }

  /** Whether a token is one of the add-in's functions, and not a LAMBDA with a name such as `Supply.Cover`. */
  isOurs(token: Token, sheet: string | undefined): boolean {
    if (!this.isSpeltAsOurs(token)) return false;
    if (/^_xl/i.test(token.text.slice(token.prefix.length))) return true;
    const isInOtherWorkbook = /^'?\[[1-9]/.test(token.prefix);
    // Excel defines a function that it does not know as a name for #NAME?.
    return !isInOtherWorkbook && (this.find(token, sheet)?.tokens.every(({ kind }) => kind === "error") ?? true);
  }

  /** Whether a formula on `sheet` cannot be calculated without the add-in. */
  needsAddin(tokens: Token[], sheet: string | undefined): boolean {
    return tokens.some((token) => this.isOurs(token, sheet) || this.find(token, sheet)?.needsAddin);
  }
}

function keyOf(sheet: string | undefined, name: string): string {
  return `${sheet ?? ""}!${name}`.toUpperCase();
}
