import { distinct } from '../algebra/scalar';
import type { CriticalSpeedsAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { sweepSpeeds } from '../modes/speed-sweep';
import type { CriticalSpeedsResult } from '../results';
import type { Run } from '../run';

export function criticalSpeeds(machine: Machine, analysis: CriticalSpeedsAnalysis, run: Run): CriticalSpeedsResult {
  const range: [number, number] = [analysis.speed.from, analysis.speed.to];
  return { kind: 'critical_speeds', range, ...sweepSpeeds(machine, analysis, distinct(range), 0, run).crossings };
}
