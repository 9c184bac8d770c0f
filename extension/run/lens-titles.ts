import { defaultDisplay } from '../present/display';
import { headline } from '../results/summary';
import { isError } from './diagnostics';
import type { Session } from './session';

const MAX_LENGTH = 140;

/** A lens draws `$(name)` as an icon, so that form is broken up in words that may hold users' text. */
function plain(text: string): string {
  const line = text.replace(/\s+/g, ' ').replaceAll('$(', '$\u200b(');
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH - 1)}…` : line;
}

/** What the lens says of an analysis's last run, if there was one. */
export function resultTitle(session: Session, name: string): string | undefined {
  const analysis = session.analyses.get(name);
  if (!analysis?.last || !session.view) return undefined;
  const { result, diagnostics } = analysis.last;
  const error = diagnostics.find(isError);
  if (!result) return analysis.current ? `$(error) ${plain(`failed: ${error?.message}`)}` : undefined;
  const words = plain(headline(result, defaultDisplay(session.view.units)));
  if (!analysis.current) return `$(history) stale: ${words}`;
  if (error) return `$(error) ${words}`;
  return diagnostics.some(({ severity }) => severity === 'warning') ? `$(warning) ${words}` : words;
}
