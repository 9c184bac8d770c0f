import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { Machine } from '../../solver/model/machine';
import { describeExcess, resultCharacters } from '../../solver/model/result-size';
import type { Diagnostic } from '../../solver/results';
import { errorIn } from './diagnostics';
import type { Compilation } from '../../language/compile';
import type { Entry } from './outcomes';

export const UNKNOWN_ANALYSIS = 'unknown-analysis';

interface Selection {
  entries: Entry[];
  diagnostics: Diagnostic[];
}

/** Nothing is solved if the results would be too large to hold together. One that is too large by itself has an error of its own. */
function fitting(file: string, machine: Machine, entries: Entry[]): Selection {
  let sum = 0;
  for (const { analysis, study } of entries) {
    const characters = resultCharacters({ machine, analysis }, study);
    if (characters <= SOLVER_LIMITS.resultCharacters) sum += characters;
    if (sum <= SOLVER_LIMITS.resultCharacters) continue;
    const message = `With this one, the results would take ${describeExcess(sum)}. Solve the analyses one at a time, by name.`;
    return { entries: [], diagnostics: [{ ...errorIn(file, 'too-large', message), ...analysis.source }] };
  }
  return { entries, diagnostics: [] };
}

/** The named analyses in the order written, or all of them. One that was left out for an error of its own is not unknown. */
export function selectAnalyses({ file, model, sources }: Compilation, asked?: string[]): Selection {
  const names = asked?.map(name => name.normalize('NFC'));
  const entries = model?.analyses.filter(({ analysis }) => names?.includes(analysis.name) ?? true) ?? [];
  const missing = [...new Set(names)].filter(name => !entries.some(({ analysis }) => analysis.name === name));
  if (!model) return { entries, diagnostics: [] };
  if (missing.length === 0) return fitting(file, model.machine, entries);
  const written = analysisBlocks(sources[0].text).map(block => block.name);
  const choice = written.length > 0 ? `The file has: ${written.join(', ')}.` : 'The file has no analyses.';
  const diagnostics = missing
    .filter(name => !written.includes(name))
    .map(name => errorIn(file, UNKNOWN_ANALYSIS, `There is no analysis named '${name}'. ${choice}`));
  return diagnostics.length > 0 ? { entries: [], diagnostics } : fitting(file, model.machine, entries);
}
