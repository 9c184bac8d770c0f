/** Prints the table of published oil films in docs/validation.md: `npx tsx test/conformance/film-deviations.ts`. */
import { CASES, comparisons, solveCase } from './cases';

const PUBLISHED = /^(Lund|Raimondi|Someya|Nicholas)/;
const twoDigits = value => Number(value.toPrecision(2));

/** Each kind of figure, and how its worst deviation is told. */
const byRatio = rows => `${twoDigits(100 * Math.max(...rows.map(({ off, want }) => off / Math.abs(want))))} %`;
const byDifference = (factor, unit) => rows => `${twoDigits(factor * Math.max(...rows.map(({ off }) => off)))}${unit}`;
const COLUMNS = [
  ['Eccentricity ratio', /eccentricity/, byDifference(1, '')],
  ['Attitude angle', /attitudeAngle/, byDifference(180 / Math.PI, '°')],
  ['Direct coefficients', /\.[kc](xx|yy)/, byRatio],
  ['Cross-coupling', /\.[kc](xy|yx)/, byRatio],
  ['Power, flow, pressure', /powerLoss|flow|maxPressure/, byRatio],
] as const;

console.log(`| Case | Source | ${COLUMNS.map(([title]) => title).join(' | ')} |\n|---|---|${'---|'.repeat(COLUMNS.length)}`);
for (const reference of CASES.filter(({ sources = [] }) => sources.some(source => PUBLISHED.test(source)))) {
  const rows = comparisons(reference, solveCase(reference));
  reference.sources.forEach((source, index) => {
    if (!PUBLISHED.test(source)) return;
    const cells = COLUMNS.map(([, pattern, worst]) => {
      const own = rows.filter(({ from, path }) => from === index && pattern.test(path));
      return own.length > 0 ? worst(own) : '';
    });
    console.log(`| \`${reference.name.replace('film-', '')}\` | ${source} | ${cells.join(' | ')} |`);
  });
}
