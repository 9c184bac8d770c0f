/** The entry of out/solver-worker.cjs. */
import { solveHere } from '../run/solve-here';
import { serve } from './serve';

serve(solveHere);
