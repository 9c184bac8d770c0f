import type { Spawn } from './spawn';

/** `home` is the URL of the bundles' folder, which web-port.ts takes as the first message. */
export function startWorker(home: string, bundle: string): Worker {
  const worker = new Worker(`${home}/${bundle}.js`);
  worker.postMessage(home);
  return worker;
}

/** Web workers. They have no cancel flag: only a cross-origin isolated page may share memory. */
export function webSpawn(home: string): Spawn {
  return {
    cores: navigator.hardwareConcurrency,
    start(bundle, events) {
      const worker = startWorker(home, bundle);
      // A web worker outlives an uncaught error, and tells nobody when it is terminated.
      const end = (reason: string): void => {
        worker.terminate();
        events.ended(new Error(reason));
      };
      worker.onmessage = ({ data }) => events.message(data);
      worker.onmessageerror = () => end('its reply could not be read');
      worker.onerror = ({ message }) => end(message || 'its worker could not be loaded');
      return { post: message => worker.postMessage(message), terminate: () => end('its worker was terminated') };
    },
  };
}
