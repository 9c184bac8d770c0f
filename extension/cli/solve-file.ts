import type { Job } from '../../solver/model/analyses';
import type { Outcome, ResultDocument } from '../../solver/results';
import type { Compilation } from '../../language/compile';
import { gather, jobsOf, resultDocument, type Solved } from '../run/outcomes';
import { selectAnalyses } from '../run/select';
import { solveHere } from '../run/solve-here';
import type { SolverPool } from '../run/solve-in-workers';
import type { Arguments, Terminal } from './command';

const PROGRESS_INTERVAL_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Shows on a screen how far a long solve has come. */
function progressLine(name: string, terminal: Terminal): (fraction: number) => void {
  let shownAt = performance.now();
  return fraction => {
    if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
    shownAt = performance.now();
    terminal.err(`${CLEAR_LINE}Solving ${name}: ${Math.floor(100 * fraction)} %`);
  };
}

/** Solves the chosen analyses one after another. Only a study starts worker threads. */
export async function solveFile(
  loaded: Compilation,
  { analysis, timing }: Arguments['values'],
  terminal: Terminal,
): Promise<ResultDocument> {
  const { file, model } = loaded;
  if (!model) return resultDocument(loaded);
  const { entries, diagnostics } = selectAnalyses(loaded, analysis);
  const solved = new Map<string, Solved>();
  let pool: SolverPool | undefined;

  async function solveAll(jobs: Job[], onProgress?: (fraction: number) => void): Promise<Outcome[]> {
    if (jobs.length === 1) return [solveHere(jobs[0], onProgress)];
    const { solveInWorkers, solverPool } = await import('../run/solve-in-workers');
    const { nodeSpawn } = await import('../worker/node-spawn');
    return solveInWorkers((pool ??= solverPool(nodeSpawn(terminal.home))), jobs, { onProgress });
  }

  try {
    for (const entry of entries) {
      const { name } = entry.analysis;
      const start = process.hrtime.bigint();
      const onProgress = terminal.interactive ? progressLine(name, terminal) : undefined;
      const outcome = gather(file, entry, await solveAll(jobsOf(model.machine, entry), onProgress));
      if (timing && outcome.result) outcome.result.seconds = Number(process.hrtime.bigint() - start) / 1e9;
      solved.set(name, outcome);
    }
  } finally {
    pool?.dispose();
    if (terminal.interactive) terminal.err(CLEAR_LINE);
  }
  return resultDocument({ model, diagnostics: [...loaded.diagnostics, ...diagnostics] }, solved);
}
