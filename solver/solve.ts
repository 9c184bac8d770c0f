import { api617 } from './analyses/api617';
import { bearingSheets } from './analyses/bearing';
import { campbell } from './analyses/campbell';
import { criticalSpeeds } from './analyses/critical-speeds';
import { prepareFilms } from './analyses/film-speeds';
import { frequencyResponse } from './analyses/frequency-response';
import { modal } from './analyses/modal';
import { stability } from './analyses/stability';
import { staticAnalysis } from './analyses/static';
import { timeResponse } from './analyses/time-response';
import { ucs } from './analyses/ucs';
import { unbalanceResponse } from './analyses/unbalance-response';
import { checkBearingLoads } from './assembly/load-check';
import { withScratch } from './kernels/heap';
import type { Job } from './model/analyses';
import { atClearance, hasTolerances } from './model/clearance';
import { motionsOf, speedEnds } from './model/motions';
import type { Outcome, Result } from './results';
import { Run, SolveError } from './run';
import { checkResult, checkSize } from './size-check';

function dispatch({ machine, analysis }: Job, run: Run): Result {
  switch (analysis.kind) {
    case 'static':
      return staticAnalysis(machine, analysis, run);
    case 'modal':
      return modal(machine, analysis, run);
    case 'campbell':
      return campbell(machine, analysis, run);
    case 'critical_speeds':
      return criticalSpeeds(machine, analysis, run);
    case 'frequency_response':
      return frequencyResponse(machine, analysis, run);
    case 'unbalance_response':
      return unbalanceResponse(machine, analysis, run);
    case 'ucs':
      return ucs(machine, analysis, run);
    case 'time_response':
      return timeResponse(machine, analysis, run);
    case 'stability':
      return stability(machine, analysis, run);
    case 'api617':
      return api617(machine, analysis, run);
    case 'bearing':
      return bearingSheets(machine, analysis, run);
  }
}

/** At the analysis's fastest speed, or at a map's lowest intersection. */
function checkLoads({ machine, analysis }: Job, result: Result, run: Run): void {
  const speeds = result.kind === 'ucs' ? result.intersections.slice(0, 1).map(({ speed }) => speed) : (speedEnds(analysis) ?? [0]);
  if (speeds.length === 0 || !motionsOf(analysis).includes('lateral')) return;
  checkBearingLoads(
    machine,
    speeds.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)),
    run,
  );
}

/**
 * Solves one analysis. A model that cannot be solved gives an error notice and no result. `monitor` hears the progress,
 * from 0 to 1, every few milliseconds; it cancels the solve by throwing.
 */
export function solve(written: Job, monitor?: (fraction: number) => void): Outcome {
  const bearingClearance = hasTolerances(written.machine) ? (written.analysis.bearingClearance ?? 'nominal') : undefined;
  const job = bearingClearance ? { ...written, machine: atClearance(written.machine, bearingClearance) } : written;
  const run = new Run(monitor);
  try {
    run.progress();
    checkSize(job.machine, job.analysis);
    const result = withScratch(() => dispatch(...prepareFilms(job, run)));
    checkResult(result, job.runs);
    checkLoads(job, result, run);
    return { result: bearingClearance ? { ...result, bearingClearance } : result, notices: run.notices };
  } catch (error) {
    if (!(error instanceof SolveError)) throw error;
    run.report('error', error.code, error.message, error.source);
    return { notices: run.notices };
  }
}
