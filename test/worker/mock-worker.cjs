/* eslint-disable @typescript-eslint/no-require-imports */
/** A worker that behaves, or misbehaves, as its request says. Its reply is its thread's id. */
const { threadId } = require('node:worker_threads');
const { serve } = require('tsx/cjs/api').require('../../extension/worker/serve.ts', __filename);
const { nodePort } = require('tsx/cjs/api').require('../../extension/worker/node-port.ts', __filename);

serve(nodePort, (request, monitor) => {
  if (request === 'throw') throw new Error('bad request');
  if (request === 'exit') process.exit(7);
  while (request === 'spin') monitor(0.5);
  while (request === 'deaf');
  return threadId;
});
