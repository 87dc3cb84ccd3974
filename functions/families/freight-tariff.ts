import { InputError, mustBe } from "../../src/shared/input-error";
import { checkTariff, freightCharge, TARIFF_KINDS, truckOf } from "../../src/shared/tariff";
import { arg, choice, define, nonNegative, optional, positive } from "../cells";
import { rateCard } from "../cells/rate-card";
import { formatTariff, tariffText } from "../cells/tariff-text";

export const tariffSpec = define({
  id: "TARIFF",
  about:
    "Describes a carrier's charges as text in one cell, for the freight functions: rates by volume, fixed and " +
    "minimum charges, and full trucks.",
  inputs: {
    rates: arg(
      rateCard,
      "One rate per unit of volume or weight, or a rate card: where each band starts or ends, and its rate per " +
        "unit, per 100 or per shipment, as the header says.",
    ),
    fixedCharge: arg(optional(nonNegative, 0), "Cost of each part load, whatever its size. Default 0."),
    truckCapacity: arg(
      optional(positive),
      "Volume that one truck or container holds. Leave empty if there are no full loads.",
    ),
    truckCost: arg(optional(positive), "Cost of one journey by a truck or container, however full."),
    kind: arg(
      optional(choice(TARIFF_KINDS, { "all-unit": "all-units" })),
      '"incremental": each rate applies within its band. "all-units": one rate applies to the whole load. "flat": ' +
        "a price for each band. Default: flat for prices per shipment, all-units for air freight, else incremental.",
    ),
    minimumCharge: arg(optional(nonNegative, 0), "The least that a part load costs. Default 0."),
  },
  solve({ rates, fixedCharge, truckCapacity, truckCost, kind, minimumCharge }) {
    const truck = truckOf(truckCapacity, truckCost);
    const { unpaid, ...card } = rates(kind);
    const tariff = { ...card, fixedCharge, minimumCharge: Math.max(minimumCharge, card.minimumCharge), truck };
    const isFree = card.breaks.length > 0 && card.breaks.every(({ rate, minimum }) => rate === 0 && !minimum);
    if (isFree && fixedCharge + tariff.minimumCharge === 0 && !truck)
      throw mustBe("rates", "blank or 0", "above 0 where there is no other charge");
    if (unpaid.first && fixedCharge + tariff.minimumCharge === 0) throw new InputError(unpaid.first);
    if (unpaid.last && !truck) throw new InputError(unpaid.last);
    return formatTariff(checkTariff(tariff, "rates"));
  },
  example: {
    story:
      "A sea carrier charges 80 a shipment plus a rate per cubic metre that falls with the volume. A container of 68 cubic metres costs 1,790.",
    args: {
      rates: [
        ["From volume", "Rate"],
        [0, 45],
        [10, 38],
        [20, 32],
        [30, 28],
      ],
      fixedCharge: 80,
      truckCapacity: 68,
      truckCost: 1790,
    },
  },
});

/** What the example above gives. */
export const EXAMPLE_TARIFF = "incremental; 45 from 0; 38 from 10; 32 from 20; 28 from 30; fixed 80; truck 68 at 1790";

export const freightCostSpec = define({
  id: "FREIGHT_COST",
  about: "The charge for one shipment: whole trucks, then the cheaper of one more truck and a part load.",
  inputs: {
    volume: arg(nonNegative, "Volume (or weight) of the shipment, in the tariff's unit."),
    tariff: arg(tariffText, "The carrier's charges, as text from TARIFF."),
  },
  solve: ({ volume, tariff }) => freightCharge(tariff, volume),
  example: {
    story: "What do shipments of 5, 24, 60 and 75 cubic metres cost, with a carrier whose container holds 68?",
    args: { volume: [[5], [24], [60], [75]], tariff: EXAMPLE_TARIFF },
  },
});
