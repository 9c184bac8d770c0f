import type { Check, Verdict } from '../results';
import { figure, type Run } from '../run';

export function percent(fraction: number): string {
  return `${figure(100 * fraction)} %`;
}

function figures({ actual, limit, quantity }: Check): string {
  const text = (value: number): string =>
    quantity === 'fraction' ? percent(value) : quantity === 'length' ? `${figure(1e6 * value)} µm` : figure(value);
  return actual === null || limit === null ? '' : ` is ${text(actual)} against a limit of ${text(limit)}`;
}

/** The verdict of all the checks. A failure is also an error at the analysis, and what was not checked a warning. */
export function conclude(checks: Check[], run: Run): Verdict {
  const failed = checks.filter(check => check.status === 'fail');
  const open = checks.filter(check => check.status === 'not checked');
  if (open.length > 0)
    run.report('warning', 'not-checked', `Not checked. ${[...new Set(open.map(({ item, note }) => `${item}: ${note}`))].join(' ')}`);
  if (failed.length === 0) return open.length > 0 ? 'not checked' : 'pass';
  const [first] = failed;
  const count = failed.length === 1 ? '1 check fails' : `${failed.length} checks fail`;
  run.report(
    'error',
    'check-failed',
    `${count}: ${first.item} (${first.subject})${figures(first)}${failed.length > 1 ? ', and others' : ''}.`,
  );
  return 'fail';
}
