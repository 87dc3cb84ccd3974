import type { Problem } from "../engine/problem/problem";
import { currencyIn, type Currency } from "../engine/sheet/wording";
import { addressOf, partsOf } from "../engine/terms/term";
import { readRange } from "../excel";

/** The first cells of a column tell its format. */
const FIRST_ROWS = 5;

/** The currency in which the user's own cells show the plan's costs and prices, if they agree on one. */
export async function sourceCurrency({ inputs }: Problem): Promise<Currency | undefined> {
  const money = Object.values(inputs)
    .flatMap((input) => [...(input?.lines ?? []), ...(input?.table?.typed ?? [])])
    .filter(({ measure }) => measure.format === "money");
  const addresses = money
    .flatMap(({ term }) => partsOf(term))
    .flatMap((part) => {
      if (part.kind !== "given" || !part.origin) return [];
      const { sheet, area } = part.origin;
      return addressOf({ sheet, area: { ...area, rowCount: Math.min(FIRST_ROWS, area.rowCount) } });
    });
  const found = new Map<string, Currency>();
  for (const address of new Set(addresses)) {
    const { numberFormats } = await readRange(address);
    for (const currency of numberFormats.flat().flatMap((format) => currencyIn(format) ?? []))
      found.set(currency.sign, currency);
  }
  return found.size === 1 ? [...found.values()][0] : undefined;
}
