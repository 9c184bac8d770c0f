/** Prints the table of published cases in docs/validation.md: `npx tsx test/conformance/deviations.ts`. */
import { CASES, comparisons, solveCase } from './cases';

const twoDigits = value => Number(value.toPrecision(2));

/** Frequencies and displacements are compared by ratio, and damping ratios by difference. */
function worst(rows, relative, absolute) {
  const [ratios, differences] = [rows.filter(({ atol }) => !atol), rows.filter(({ atol }) => atol)];
  const damping = differences.length > 0 ? `; ${twoDigits(Math.max(...differences.map(absolute)))} in ζ` : '';
  return `${twoDigits(100 * Math.max(...ratios.map(relative)))} %${damping}`;
}

console.log('| Case | Source | Values | Worst deviation | Tolerance |\n|---|---|---|---|---|');
for (const reference of CASES.filter(({ name }) => name.startsWith('published-'))) {
  const rows = comparisons(reference, solveCase(reference));
  const cells = [
    `\`${reference.name.replace('published-', '')}\``,
    reference.source,
    rows.length,
    worst(
      rows,
      ({ off, want }) => off / Math.abs(want),
      ({ off }) => off,
    ),
    worst(
      rows,
      ({ rtol }) => rtol,
      ({ atol }) => atol,
    ),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
