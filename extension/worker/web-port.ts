import type { Port } from './spawn';

declare function importScripts(url: string): void;

let home: string;

// The first message is the URL of the bundles' folder. VS Code starts a worker from a blob, so its own location does not tell.
addEventListener(
  'message',
  event => {
    home = event.data;
    event.stopImmediatePropagation();
  },
  { once: true },
);

/** Runs another bundle in this worker, synchronously. */
export function loadBundle(bundle: string): void {
  importScripts(`${home}/${bundle}.js`);
}

export const webPort: Port = {
  post: message => postMessage(message),
  listen: receive => addEventListener('message', ({ data }) => receive(data)),
};
