/** The entry of out/language-worker.cjs. */
import { answer } from '../run/language-tasks';
import { nodePort } from '../worker/node-port';
import { serve } from '../worker/serve';

serve(nodePort, answer);
