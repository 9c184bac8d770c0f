/** How the time grows with ten times the parts of one kind. */
import { compile } from '../../language/compile';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import { solve } from '../../solver/solve';
import { printFigure } from './figures';

const TARGET = 12;
const each = (count, line) => Array.from({ length: count }, (_, i) => line(i, (1.5 * (i + 1)) / (count + 1))).join('\n');

const ROTOR = `shaft main { segment { length: 1.5 m, od: 50 mm, material: steel } }
bearing left at main.start { kxx: 1 MN/m, kyy: 1.3 MN/m, cxx: 300 N*s/m }
bearing right at main.end { like: left }
support casing { mass: 50 kg, kxx: 500 MN/m, cxx: 5 kN*s/m }
unbalance at 0.6 m on main { magnitude: 100 g*mm }\n`;

/** The parts share one stiffness and mass among them, so that the machine keeps its modes. */
const MACHINES = {
  bearings: [100, n => each(n, (i, z) => `bearing b${i} at ${z} m { kxx: ${1e6 / n} N/m, cxx: ${300 / n} N*s/m }`)],
  probes: [100, n => each(n, (i, z) => `probe p${i} at ${z} m { angle: 45 deg }`)],
  'seals on one support': [
    20,
    n => each(n, (i, z) => `seal s${i} at ${z} m { kxx: ${1e6 / n} N/m, cxx: ${300 / n} N*s/m, mount: casing }`),
  ],
  'supports on one skid': [
    20,
    n =>
      each(n, (i, z) => {
        const housing = `support h${i} { mass: ${20 / n} kg, kxx: ${(2e8 * (1 + i / n)) / n} N/m, cxx: ${3e3 / n} N*s/m, mount: casing }`;
        return `${housing}\nbearing b${i} at ${z} m { kxx: ${1e6 / n} N/m, cxx: ${300 / n} N*s/m, mount: h${i} }`;
      }),
  ],
  'coupled shafts': [
    SOLVER_LIMITS.shafts / 10,
    n =>
      each(n, i => {
        const [start, length] = [1.6 + 1.1 * i, 0.6 + (0.4 * ((7 * i) % n)) / n];
        return `shaft s${i} { start: ${start} m, segment { length: ${length} m, od: 50 mm, material: steel } }
          bearing a${i} at s${i}.start { like: left }\nbearing b${i} at s${i}.end { like: left }
          coupling c${i} at ${i ? `s${i - 1}` : 'main'}.end { joins: s${i}.start, radial_stiffness: 1 MN/m, angular_stiffness: 1 kN*m/rad }`;
      }),
  ],
};

const ANALYSES = [
  'static {}',
  'modal { speed: 3000 rpm }',
  'campbell { speed: 0 rpm to 6000 rpm, points: 11 }',
  'unbalance_response { speed: 100 rpm to 6000 rpm, points: 100 }',
];

/** The least of three solves, in ms; of one, where that takes seconds. */
function timeOf(parts, analysis) {
  const { model, diagnostics } = compile(`${ROTOR}${parts}\nanalysis ${analysis}`);
  if (!model) throw new Error(diagnostics.find(({ severity }) => severity === 'error').message);
  const times = [];
  do {
    const start = performance.now();
    const { result, notices } = solve({ machine: model.machine, analysis: model.analyses[0].analysis });
    if (!result) throw new Error(notices.at(-1).message);
    times.push(performance.now() - start);
  } while (times.length < 3 && times[0] < 3000);
  return Math.min(...times);
}

export function partsBenchmark() {
  for (const [name, [count, parts]] of Object.entries(MACHINES)) {
    for (const analysis of ANALYSES) {
      const [few, many] = [count, 10 * count].map(n => timeOf(parts(n), analysis));
      const figure = `${(many / few).toFixed(1)} × (${few.toFixed(0)} to ${many.toFixed(0)} ms)`;
      const what = `${count} to ${10 * count} ${name}, ${analysis.split(/[ _]/)[0]}`;
      // Each shaft brings modes of its own, so shafts have a limit in place of the target.
      if (name === 'coupled shafts') console.log(`${what.padEnd(46)}${figure}`);
      else printFigure(what, figure, `${TARGET} ×`, many / few <= TARGET);
    }
  }
}
