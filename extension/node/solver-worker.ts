/** The entry of out/solver-worker.cjs. */
import { solveHere } from '../run/solve-here';
import { nodePort } from '../worker/node-port';
import { serve } from '../worker/serve';

serve(nodePort, solveHere);
