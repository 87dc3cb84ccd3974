import { type Chain, checkChain, type Policy } from "./chain";
import { type BuyerStock, type PricedPolicy, priceWithStock, stockInSequence } from "./cost";
import { OvertakingBuyer } from "./overtaking";
import { OvertakingSearch } from "./overtaking-search";
import { Search } from "./search";
import { withVaryingDemand } from "./varying-demand";

/** What depends on whether demand varies and whether orders overtake each other. */
export interface Model {
  /** The buyer's stock with an order quantity, by r/D. */
  stockWith(orderQty: number): (cover: number) => BuyerStock;
  search(packSize: number): { solo(): PricedPolicy; joint(): PricedPolicy };
}

function newModel(chain: Chain): Model {
  // Orders with a certain delay cannot overtake each other.
  if (chain.overtaking && chain.delay.sd > 0) {
    const buyer = new OvertakingBuyer(chain);
    return {
      stockWith: (orderQty) => buyer.stockWith(orderQty),
      search: (packSize) => new OvertakingSearch(chain, buyer, packSize),
    };
  }
  const { demand, demandSd, delay, fixedLeadTime } = chain;
  const steady = demandSd > 0 ? { ...chain, delay: withVaryingDemand(delay, fixedLeadTime, demandSd / demand) } : chain;
  return {
    stockWith: (orderQty) => (cover) => stockInSequence(steady, orderQty, cover),
    search: (packSize) => new Search(steady, packSize),
  };
}

let latest: { chain: Chain; model: Model } | undefined;

/** A chain's model. The latest is kept, since a row's notes need the tables that its solution built. */
export function modelOf(chain: Chain): Model {
  if (latest?.chain !== chain) latest = { chain, model: newModel(chain) };
  return latest.model;
}

/** r/D for a reorder point that includes demand over the fixed lead time. */
export function coverOf({ demand, fixedLeadTime }: Chain, reorderPoint: number): number {
  return reorderPoint / demand - fixedLeadTime;
}

/** What a given policy costs. */
export function priceJels(chain: Chain, { orderQty, reorderPoint, shipments }: Policy): PricedPolicy {
  checkChain(chain);
  const stock = modelOf(chain).stockWith(orderQty)(coverOf(chain, reorderPoint));
  return priceWithStock(chain, orderQty, reorderPoint, shipments, stock);
}
