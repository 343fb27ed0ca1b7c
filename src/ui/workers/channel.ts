import { type Remote, wrap } from "comlink";
import { NotLoaded } from "../loading/not-loaded.ts";

/** The work was called off. That is no fault, and nobody need be told. */
export class Cancelled extends Error {}

interface Connection<Api> {
  readonly worker: Worker;
  readonly remote: Remote<Api>;
  readonly waiting: Set<(reason: Error) => void>;
}

/** A worker that starts when it is first needed, can be cut short, and starts afresh after that or a crash. */
export class Channel<Api> {
  private connection: Connection<Api> | undefined;

  constructor(private readonly spawn: () => Worker) {}

  get busy(): boolean {
    return (this.connection?.waiting.size ?? 0) > 0;
  }

  /** For a worker that is about to be needed. */
  start(): void {
    if (!this.connection) this.connect();
  }

  call<Result>(request: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    const { remote, waiting } = this.connection ?? this.connect();
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      request(remote)
        // First, so that the caller finds the worker idle.
        .finally(() => waiting.delete(reject))
        .then(resolve, reject);
    });
  }

  cancel(reason: Error = new Cancelled()): void {
    const { connection } = this;
    this.connection = undefined;
    connection?.worker.terminate();
    for (const reject of connection?.waiting ?? []) reject(reason);
  }

  private connect(): Connection<Api> {
    const worker = this.spawn();
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (this.connection?.worker === worker)
        this.cancel(event.message ? new Error(event.message) : new NotLoaded());
    });
    this.connection = { worker, remote: wrap<Api>(worker), waiting: new Set() };
    return this.connection;
  }
}
