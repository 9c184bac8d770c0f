/** What a pool needs from the platform. Node's side of it is in node-spawn.ts and node-port.ts, a browser's in web-spawn.ts and web-port.ts. */

export interface WorkerLimits {
  /** Past this heap a worker of Node ends with an error, where the whole process would otherwise crash. */
  heapMegabytes?: number;
  /** A cancelled task that has not stopped within these milliseconds has its worker terminated. */
  cancelGrace?: number;
}

export interface WorkerEvents {
  message(message: unknown): void;
  /** The worker has died, or has been terminated. */
  ended(error: unknown): void;
}

export interface Spawned {
  /** Raised to stop the task and keep the worker. There is none without shared memory. */
  cancelFlag?: Int32Array;
  post(message: unknown): void;
  terminate(): void;
}

export interface Spawn {
  /** How many workers can run side by side. */
  cores: number;
  /** `bundle` is a name without folder or extension, such as `solver-worker`. */
  start(bundle: string, events: WorkerEvents, limits: WorkerLimits): Spawned;
}

/** The worker's end of the channel. */
export interface Port {
  cancelFlag?: Int32Array;
  post(message: unknown): void;
  listen(receive: (message: unknown) => void): void;
}
