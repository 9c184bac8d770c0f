import type { Port } from './spawn';

export const webPort: Port = {
  post: message => postMessage(message),
  listen: receive => addEventListener('message', ({ data }) => receive(data)),
};
