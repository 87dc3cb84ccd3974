/**
 * Jest's environment for our tests. Jest gives each test file a new sandbox, in which the solvers would be loaded and
 * compiled again. So the files of one process share a sandbox, and runtime.cjs keeps the solvers in it. A global that
 * a file has added ends with that file.
 */
import { AsyncLocalStorage } from "node:async_hooks";
import { setFlagsFromString } from "node:v8";
import { TestEnvironment } from "jest-environment-node";

let shared: Partial<Sandbox> | undefined;

// Node 20 would optimise much code that a test file then drops, on threads that take the other workers' time.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");

// Jest leaves a storage enabled for each file. Each slows every later promise, and keeps its file's modules in memory.
const storages = new Set<AsyncLocalStorage<unknown>>();
AsyncLocalStorage.prototype.run = new Proxy(AsyncLocalStorage.prototype.run, {
  apply: (run, storage, args) => (storages.add(storage), Reflect.apply(run, storage, args)),
});

export default class Sandbox extends TestEnvironment {
  /** For runtime.cjs. There is none where modules must be loaded afresh: to see edits, or to count coverage. */
  readonly kept?: { modules: Map<string, unknown>; sourceMaps: Map<string, string> };
  private readonly globals: Set<string | symbol>;

  constructor(...args: ConstructorParameters<typeof TestEnvironment>) {
    super(...args);
    this.globals = new Set(Reflect.ownKeys(this.global));
    const { watch, watchAll, collectCoverage } = args[0].globalConfig;
    if (watch || watchAll || collectCoverage) return;
    const { context, global, moduleMocker, fakeTimers, fakeTimersModern } = this;
    const kept = { modules: new Map(), sourceMaps: new Map() };
    shared ??= { context, global, moduleMocker, fakeTimers, fakeTimersModern, kept };
    Object.assign(this, shared);
    // Each file gets its own copy of `process.env`.
    this.global.process = global.process;
  }

  async teardown() {
    storages.forEach((storage) => storage.disable());
    storages.clear();
    if (!this.kept) return super.teardown();
    this.fakeTimersModern?.useRealTimers();
    for (const key of Reflect.ownKeys(this.global))
      if (!this.globals.has(key)) Reflect.deleteProperty(this.global, key);
  }
}
