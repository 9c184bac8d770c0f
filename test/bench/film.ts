/** Three oil-film bearings at six speeds, beside the SciPy baseline. Each runs in a fresh process, so nothing is cached or compiled. */
import { execFileSync, spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { jobOf } from '../solver/solving';
import { median, PLAIN_ENVIRONMENT, printFigure } from './figures';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const BASELINE = here('../../../shared/reference/film_baseline.py');
const ROUNDS = 3;

const PADS = 'type: tilting_pad, preload: 0.3, orientation: between_pads';
/** By the baseline's names. */
const BEARINGS = {
  grooves: { title: 'Two grooves', target: 0.25, properties: 'type: axial_groove, viscosity: 15 mPa*s' },
  pads: { title: 'Five pads', target: 0.1, properties: `${PADS}, viscosity: 15 mPa*s` },
  warm: { title: 'Five pads, thermal', target: 0.05, properties: `${PADS}, oil: iso_vg32, oil_temperature: 45 degC` },
};

const model = properties => `
  shaft main { segment { length: 1 m, od: 100 mm, material: steel } }
  bearing film at 0 m { ${properties}, diameter: 100 mm, length: 60 mm, radial_clearance: 80 µm, load: 6 kN }
  bearing other at 1 m { kxx: 100 MN/m }
  analysis bearing sheet { speed: 3000 rpm to 8000 rpm, points: 6 }`;

/** The CPU time of a process's first solve, on all its threads: the compilers' work counts. */
function seconds(module, job) {
  const script = `import { readFileSync } from 'node:fs'; const { solve } = await import(${JSON.stringify(module)});
    const job = JSON.parse(readFileSync(0, 'utf8')), before = process.cpuUsage(), { result, notices } = solve(job);
    const { user, system } = process.cpuUsage(before);
    if (!result) throw new Error(notices.at(-1).message);
    console.log((user + system) / 1e6);`;
  const options = { input: JSON.stringify(job), encoding: 'utf8', env: PLAIN_ENVIRONMENT };
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
}

/** The baseline, with CPU time for its clock. */
function baseline() {
  const script = `import runpy, sys, time; sys.path.insert(0, sys.argv[1]); time.perf_counter = time.process_time; runpy.run_path(sys.argv[2])`;
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: '1', OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const run = spawnSync('python3', ['-c', script, dirname(BASELINE), BASELINE], { encoding: 'utf8', env });
  return run.status === 0 ? JSON.parse(run.stdout) : undefined;
}

export function filmBenchmark() {
  const outfile = here('../../.cache/bench/film.mjs');
  buildSync({ entryPoints: [here('../../solver/solve.ts')], bundle: true, format: 'esm', platform: 'node', outfile });
  const jobs = Object.entries(BEARINGS).map(([name, { properties }]) => [name, jobOf(model(properties))]);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    theirs: baseline(),
    ours: Object.fromEntries(jobs.map(([name, job]) => [name, seconds(pathToFileURL(outfile).href, job)])),
  }));
  for (const [name, { title, target }] of Object.entries(BEARINGS)) {
    const time = `${(1000 * median(rounds.map(({ ours }) => ours[name]))).toFixed(0)} ms of CPU`;
    if (rounds.every(({ theirs }) => theirs)) {
      const ratio = median(rounds.map(({ ours, theirs }) => ours[name] / theirs[name]));
      printFigure(title, `${time}, ${ratio.toFixed(3)} × the baseline`, `${target} ×`, ratio <= target);
    } else console.log(`${title}: ${time}. The baseline did not run.`);
  }
}
