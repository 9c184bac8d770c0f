import { analysisBlocks } from '../../language/outline';
import type { Diagnostic } from '../../solver/results';
import { errorIn } from './diagnostics';
import type { Loaded } from './load';
import type { Entry } from './outcomes';

export const UNKNOWN_ANALYSIS = 'unknown-analysis';

/** The named analyses in the order written, or all of them. One that was left out for an error of its own is not unknown. */
export function selectAnalyses({ file, model, sources }: Loaded, asked?: string[]): { entries: Entry[]; diagnostics: Diagnostic[] } {
  const names = asked?.map(name => name.normalize('NFC'));
  const entries = model?.analyses.filter(({ analysis }) => names?.includes(analysis.name) ?? true) ?? [];
  const missing = [...new Set(names)].filter(name => !entries.some(({ analysis }) => analysis.name === name));
  if (!model || missing.length === 0) return { entries, diagnostics: [] };
  const written = analysisBlocks(sources[0].text).map(block => block.name);
  const choice = written.length > 0 ? `The file has: ${written.join(', ')}.` : 'The file has no analyses.';
  const diagnostics = missing
    .filter(name => !written.includes(name))
    .map(name => errorIn(file, UNKNOWN_ANALYSIS, `There is no analysis named '${name}'. ${choice}`));
  return { entries: diagnostics.length > 0 ? [] : entries, diagnostics };
}
