/** A thread that does one job at a time. */
export interface Thread<Job, Result> {
  run(job: Job): Promise<Result>;
  /** False once the thread has crashed or failed to load. */
  readonly isAlive: boolean;
  stop(): void;
}

interface Waiting<Job, Result> {
  readonly job: Job;
  readonly signal: AbortSignal | undefined;
  resolve(result: Result): void;
  reject(reason: unknown): void;
}

const MOST_THREADS = 4;
/** Starting a thread takes about this long, so it is not worth starting or stopping one to save less. */
const PATIENCE_MS = 100;

/**
 * Runs jobs in order of arrival. A further thread starts when jobs are kept waiting, so that a long one does not hold
 * up the rest. A solver never yields, so a running job is cancelled by stopping its thread.
 */
export class Pool<Job, Result> {
  private readonly queue = new Set<Waiting<Job, Result>>();
  private readonly idle: Thread<Job, Result>[] = [];
  private readonly busy = new Set<Thread<Job, Result>>();
  private growth: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly startThread: () => Thread<Job, Result>) {}

  /** Rejects with the signal's reason as soon as it is aborted. The signal keeps nothing of a finished job alive. */
  run(job: Job, signal?: AbortSignal): Promise<Result> {
    let cancel = (): void => {};
    return new Promise<Result>((resolve, reject) => {
      signal?.throwIfAborted();
      const waiting = { job, signal, resolve, reject };
      cancel = () => {
        this.queue.delete(waiting);
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", cancel);
      this.queue.add(waiting);
      this.dispatch();
    }).finally(() => signal?.removeEventListener("abort", cancel));
  }

  private dispatch(mayGrow = false): void {
    for (const waiting of this.queue) {
      if (this.idle.length === 0 && this.busy.size > 0 && !(mayGrow && this.busy.size < MOST_THREADS)) break;
      mayGrow = false;
      this.queue.delete(waiting);
      try {
        this.start(this.idle.pop() ?? this.startThread(), waiting);
      } catch (error) {
        waiting.reject(error);
      }
    }
    if (this.queue.size > 0 && this.busy.size < MOST_THREADS)
      this.growth ??= setTimeout(() => {
        this.growth = undefined;
        this.dispatch(true);
      }, PATIENCE_MS);
  }

  private start(thread: Thread<Job, Result>, { job, signal, resolve, reject }: Waiting<Job, Result>): void {
    const running = thread.run(job);
    this.busy.add(thread);
    let isOver = false;
    const release = (reusable: boolean): void => {
      if (isOver) return;
      isOver = true;
      signal?.removeEventListener("abort", stopSoon);
      this.busy.delete(thread);
      if (reusable) this.idle.push(thread);
      else thread.stop();
      this.dispatch();
    };
    const stopSoon = (): void => void setTimeout(release, PATIENCE_MS, false);
    signal?.addEventListener("abort", stopSoon);
    void running.then(resolve, reject).then(() => release(thread.isAlive));
  }
}
