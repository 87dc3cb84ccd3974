/**
 * Between a supply chain and its timing problem. A stage is a span from its inbound service time SI to its service
 * time S, and a link says that a supplier's S comes no later than its customer's SI.
 *
 * Stock never falls as net time grows, so SI is best at the largest of the suppliers' S, and S at the least of the
 * customers' SI. Times that must then be equal are made one event, which removes many of a real chain's cycles.
 */
import { serviceLimit, type Network } from "./network";
import { ticksPerPeriod } from "./ticks";
import { createTiming, ORIGIN, type Curve, type Span, type Timing } from "./timing";

export interface Events {
  readonly network: Network;
  readonly ticksPerPeriod: number;
  /** The stages' inputs in ticks. */
  readonly ticks: readonly { lead: number; inbound: number; limit: number }[];
  /** The event of each stage's SI. */
  readonly inbound: Int32Array;
  /** The event of each stage's S. */
  readonly outbound: Int32Array;
  /** The problem without the stages' spans. */
  readonly links: Timing;
}

/** In periods. */
export interface StageTimes {
  readonly inboundServiceTime: number;
  readonly serviceTime: number;
  readonly netTime: number;
}

interface Draft {
  /** Sorting by rank puts every event after those that lead to it. */
  rank: number;
  earliest: number;
  latest: number;
}

export function buildEvents(network: Network): Events {
  const { stages, suppliers, customers, order, longestTime } = network;
  const limits = stages.map((stage, index) => (serviceLimit(stage) < longestTime[index] ? serviceLimit(stage) : NaN));
  const given = stages.flatMap((stage, index) => [stage.leadTime, stage.inboundServiceTime, limits[index] || 0]);
  const total = stages.reduce((sum, stage) => sum + stage.leadTime + stage.inboundServiceTime, 0);
  const scale = ticksPerPeriod(given, total);
  const inTicks = (time: number) => (time > 0 ? Math.max(1, Math.round(time * scale)) : 0);
  const ticks = stages.map((stage, index) => ({
    lead: inTicks(stage.leadTime),
    inbound: inTicks(stage.inboundServiceTime),
    limit: Number.isNaN(limits[index]) ? Infinity : inTicks(limits[index]),
  }));

  const drafts: Draft[] = [{ rank: -1, earliest: 0, latest: 0 }];
  const known = new Map<string, number>();
  const eventFor = (key: string, draft: Draft): number => {
    if (!known.has(key)) known.set(key, drafts.push(draft) - 1);
    return known.get(key)!;
  };
  const followsOneSupplier = (stage: number) => suppliers[stage].length === 1 && ticks[stage].inbound === 0;

  const inbound = new Int32Array(stages.length);
  order.forEach((stage, position) => {
    if (followsOneSupplier(stage)) return;
    const earliest = ticks[stage].inbound;
    inbound[stage] = eventFor(`${earliest} after ${suppliers[stage]}`, { rank: position, earliest, latest: Infinity });
  });

  const outbound = new Int32Array(stages.length);
  const orders = new Map<number, number[]>();
  order.forEach((stage, position) => {
    const followers = customers[stage].filter(followsOneSupplier);
    const others = customers[stage].filter((customer) => !followsOneSupplier(customer));
    const next = [...new Set(others.map((customer) => inbound[customer]))].sort((a, b) => a - b);
    const latest = ticks[stage].limit;
    if (followers.length === 0 && next.length === 1 && latest === Infinity) {
      outbound[stage] = next[0];
      return;
    }
    const key = followers.length > 0 || next.length === 0 ? `${stage}` : `${latest} before ${next}`;
    const event = (outbound[stage] = eventFor(key, { rank: 0, earliest: 0, latest }));
    drafts[event].rank = position + 0.5;
    orders.set(event, next);
    for (const follower of followers) inbound[follower] = event;
  });

  const sorted = [...drafts.keys()].sort((a, b) => drafts[a].rank - drafts[b].rank);
  const numbers = new Int32Array(drafts.length).fill(ORIGIN);
  sorted.forEach((draft, event) => (numbers[draft] = event));
  const spans = [...orders].flatMap(([from, next]) =>
    next.map((to): Span => ({ from: numbers[from], to: numbers[to], lead: 0, weight: Infinity, curve: undefined })),
  );
  return {
    network,
    ticksPerPeriod: scale,
    ticks,
    inbound: inbound.map((draft) => numbers[draft]),
    outbound: outbound.map((draft) => numbers[draft]),
    links: createTiming(spans, {
      earliest: Float64Array.from(sorted, (draft) => drafts[draft].earliest),
      latest: Float64Array.from(sorted, (draft) => drafts[draft].latest),
    }),
  };
}

/** The timing problem in which each stage costs its weight times its curve of the net time in ticks. */
export function timingOf(events: Events, costOf: (stage: number) => { weight: number; curve?: Curve }): Timing {
  const { ticks, inbound, outbound, links } = events;
  const stageSpans = ticks.map(({ lead }, stage): Span => {
    const { weight, curve } = costOf(stage);
    return { from: inbound[stage], to: outbound[stage], lead, weight, curve };
  });
  return createTiming([...links.spans, ...stageSpans.filter((span) => span.weight > 0)], {
    earliest: links.earliest.slice(),
    latest: links.latest.slice(),
  });
}

/**
 * The stages' times under a schedule. No stage waits longer or delivers sooner than it has to, unless `lengthen`
 * gives it a longer net time, in ticks, than the one that it is given.
 */
export function stageTimes(
  events: Events,
  times: Float64Array,
  lengthen: (stage: number, ticks: number) => number,
): StageTimes[] {
  const { network, ticks, outbound, ticksPerPeriod: scale } = events;
  const service = new Float64Array(ticks.length);
  const waits = new Float64Array(ticks.length);
  for (const stage of network.order) {
    waits[stage] = network.suppliers[stage].reduce(
      (most, other) => Math.max(most, service[other]),
      ticks[stage].inbound,
    );
    service[stage] = Math.min(times[outbound[stage]], waits[stage] + ticks[stage].lead);
  }
  return ticks.map(({ lead, limit }, stage) => {
    const ready = waits[stage] + lead;
    const quoted = network.customers[stage].reduce(
      (least, other) => Math.min(least, waits[other]),
      Math.min(limit, ready),
    );
    const net = lengthen(stage, ready - quoted);
    const serviceTime = Math.max(0, ready - net);
    // Zero, unless the lead time is finer than the finest tick.
    const remainder = network.stages[stage].leadTime - lead / scale;
    return {
      inboundServiceTime: (serviceTime + net - lead) / scale,
      serviceTime: serviceTime / scale,
      netTime: net > 0 ? net / scale + remainder : 0,
    };
  });
}
