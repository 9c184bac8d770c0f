import { parentPort, workerData } from 'node:worker_threads';
import type { Port } from './spawn';

export const nodePort: Port = {
  cancelFlag: workerData as Int32Array,
  post: message => parentPort?.postMessage(message),
  listen: receive => parentPort?.on('message', receive),
};
