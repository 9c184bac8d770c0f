import type { Spawn } from './spawn';

/** Web workers. They have no cancel flag: only a cross-origin isolated page may share memory. `home` is the URL of the bundles' folder. */
export function webSpawn(home: string): Spawn {
  return {
    cores: navigator.hardwareConcurrency,
    start(bundle, events) {
      const worker = new Worker(`${home}/${bundle}.js`);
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
