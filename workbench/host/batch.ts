/** Runs one request of Office.js, which is one `context.sync()`, against the object model. */
import { ApiError, NotImplemented, type HostObject } from "./objects";

interface Arguments {
  Arguments?: unknown[];
  /** Beside each argument, the id of the path to the object that it stands for, or 0. */
  ReferencedObjectPathIds?: number[];
}

interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: Arguments;
}

interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: Arguments;
  QueryInfo?: { Select?: string[] };
}

export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Answer {
  Results: { ActionId: number; Value: unknown }[];
  Error?: { Code: string; Message: string; ActionIndex?: number };
}

export interface Roots {
  workbook: HostObject;
  /** Objects that Office.js creates by the name of their type. */
  services: Record<string, HostObject>;
  /** Ranges that Office.js has asked to keep between requests. */
  kept: Map<string, HostObject>;
}

const PATH = { global: 1, new: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** Whether a request may change the workbook. A method that gives an object, such as `add`, is a step of a path. */
export function writes({ Actions, ObjectPaths }: Batch): boolean {
  const changes = ({ ActionType: type, Name }: Action) =>
    type === ACTION.set || (type === ACTION.method && !/^_|^(Select|Activate)$/.test(Name));
  return Actions.some(changes) || Object.values(ObjectPaths).some(({ Name }) => Name === "Add");
}

/** As in Excel, a failure stops the batch, and what was done before it stays done. */
export function runBatch({ Actions, ObjectPaths }: Batch, roots: Roots): Answer {
  const resolved = new Map<number, HostObject | null>();

  function resolve(id: number): HostObject | null {
    if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id]));
    return resolved.get(id) ?? null;
  }

  function follow({ ObjectPathType: type, Name: name, ParentObjectPathId, ArgumentInfo }: ObjectPath) {
    if (type === PATH.global) return roots.workbook;
    if (type === PATH.null) return null;
    if (type === PATH.new) return member({ type: "new" }, roots.services, name);
    if (type === PATH.reference) return roots.kept.get(name) ?? fail("InvalidObjectPath", "The range was released.");
    const parent = resolve(ParentObjectPathId);
    if (!parent) return null;
    if (type === PATH.property) return member(parent, parent.get, name)() as HostObject;
    if (type === PATH.method) return member(parent, parent.call, name)(...values(ArgumentInfo)) ?? null;
    if (type === PATH.indexer && parent.item) return parent.item(values(ArgumentInfo)[0]);
    throw new NotImplemented(`paths of type ${type} from ${parent.type}`);
  }

  function values({ Arguments = [], ReferencedObjectPathIds: ids }: Arguments = {}): never[] {
    return Arguments.map((value, at) =>
      typeof ids?.[at] === "number" && ids[at] ? resolve(ids[at]) : value,
    ) as never[];
  }

  function perform({ ActionType: type, Name: name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown {
    if (type === ACTION.trace) return undefined;
    const target = resolve(ObjectPathId);
    if (type === ACTION.instantiate) return target && (target.identity?.() ?? {});
    if (type === ACTION.query) return target && load(target, QueryInfo?.Select ?? []);
    if (!target) return name === "_KeepReference" ? undefined : fail("InvalidObjectPath", "The object is null.");
    if (type === ACTION.method) return void member(target, target.call, name)(...values(ArgumentInfo));
    if (type === ACTION.set) return member(target, target.set, name)(values(ArgumentInfo)[0]);
    throw new NotImplemented(`actions of type ${type}`);
  }

  const Results: Answer["Results"] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      // The add-in may well catch this, so it is also raised on the page, where it fails any test.
      if (error instanceof NotImplemented || !(error instanceof ApiError)) reportError(error);
      const Code = error instanceof ApiError ? error.code : "GeneralException";
      return { Results, Error: { Code, Message: (error as Error).message, ActionIndex } };
    }
  }
  return { Results };
}

function load(object: HostObject, names: string[]): Record<string, unknown> {
  if (names.length === 0) throw new NotImplemented(`loading every property of ${object.type}`);
  if (object.items) {
    const ofItems = names.map((name) => name.replace(/^items\//i, ""));
    return { _Items: object.items().map((item) => load(item, ofItems)) };
  }
  const properties = names.map((name) => name[0].toUpperCase() + name.slice(1));
  return {
    ...object.identity?.(),
    ...Object.fromEntries(properties.map((name) => [name, member(object, object.get, name)()])),
  };
}

function member<T>(object: HostObject, members: Record<string, T> | undefined, name: string): T {
  if (members && Object.hasOwn(members, name)) return members[name];
  throw new NotImplemented(`${object.type}.${name[0].toLowerCase()}${name.slice(1)}`);
}

function fail(code: string, message: string): never {
  throw new ApiError(code, message);
}
