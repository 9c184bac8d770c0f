/** The entry of out/web/solver-worker.js. */
import { solveHere } from '../run/solve-here';
import { serve } from '../worker/serve';
import { webPort } from '../worker/web-port';

serve(webPort, solveHere);
