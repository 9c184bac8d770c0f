/** Three oil-film bearings at six speeds, beside the SciPy baseline. No solve finds an answer of an earlier one. */
import { execFileSync, spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { jobOf } from '../solver/solving';
import { median, PLAIN_ENVIRONMENT, printFigure } from './figures';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const BASELINE = here('../../../shared/reference/film_baseline.py');
const ROUNDS = 3;
const SOLVES = 6;

const PADS = 'type: tilting_pad, preload: 0.3, orientation: between_pads';
/** By the baseline's names. */
const BEARINGS = {
  grooves: { title: 'Two grooves', target: 0.25, properties: 'type: axial_groove, viscosity: 15 mPa*s' },
  pads: { title: 'Five pads', target: 0.1, properties: `${PADS}, viscosity: 15 mPa*s` },
  warm: { title: 'Five pads, thermal', target: 0.05, properties: `${PADS}, oil: iso_vg32, oil_temperature: 45 degC` },
};

/** Each solve has a clearance of its own, a picometre from the last, so that the solver takes it for another bearing. */
const model = (properties, solve) => `
  shaft main { segment { length: 1 m, od: 100 mm, material: steel } }
  bearing film at 0 m { ${properties}, diameter: 100 mm, length: 60 mm, radial_clearance: ${80 + solve * 1e-6} µm, load: 6 kN }
  bearing other at 1 m { kxx: 100 MN/m }
  analysis bearing sheet { speed: 3000 rpm to 8000 rpm, points: 6 }`;

/** CPU times on all threads of a fresh process: of its first solve, which also compiles the solver, and the median of the others. */
function seconds(module, jobs) {
  const script = `import { readFileSync } from 'node:fs'; const { solve } = await import(${JSON.stringify(module)});
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(job => {
      const before = process.cpuUsage(), { result, notices } = solve(job), { user, system } = process.cpuUsage(before);
      if (!result) throw new Error(notices.at(-1).message);
      return (user + system) / 1e6;
    })));`;
  const options = { input: JSON.stringify(jobs), encoding: 'utf8', env: PLAIN_ENVIRONMENT };
  const [first, ...others] = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
  return { first, warm: median(others) };
}

/** The baseline, with CPU time for its clock. */
function baseline() {
  const script =
    `import runpy, sys, time; sys.path.insert(0, sys.argv[1])\n` + `time.perf_counter = time.process_time; runpy.run_path(sys.argv[2])`;
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: '1', OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const run = spawnSync('python3', ['-c', script, dirname(BASELINE), BASELINE], { encoding: 'utf8', env });
  return run.status === 0 ? JSON.parse(run.stdout) : undefined;
}

export function filmBenchmark() {
  const outfile = here('../../.cache/bench/film.mjs');
  buildSync({ entryPoints: [here('../../solver/solve.ts')], bundle: true, format: 'esm', platform: 'node', outfile });
  const jobs = Object.entries(BEARINGS).map(([name, { properties }]) => [
    name,
    Array.from({ length: SOLVES }, (_, solve) => jobOf(model(properties, solve))),
  ]);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    theirs: baseline(),
    ours: Object.fromEntries(jobs.map(([name, each]) => [name, seconds(pathToFileURL(outfile).href, each)])),
  }));
  for (const [name, { title, target }] of Object.entries(BEARINGS)) {
    for (const [when, label] of Object.entries({ warm: 'warmed up', first: 'first in its process' })) {
      const time = `${(1000 * median(rounds.map(({ ours }) => ours[name][when]))).toFixed(0)} ms of CPU`;
      if (rounds.every(({ theirs }) => theirs)) {
        const ratio = median(rounds.map(({ ours, theirs }) => ours[name][when] / theirs[name]));
        printFigure(`${title}, ${label}`, `${time}, ${ratio.toFixed(3)} × the baseline`, `${target} ×`, ratio <= target);
      } else console.log(`${title}, ${label}: ${time}. The baseline did not run.`);
    }
  }
}
