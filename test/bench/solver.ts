/** Every analysis on the compressor, at its own size and with ten times the elements, beside the SciPy baseline where that has the job. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { compile } from '../../language/compile';
import { spawnLean } from './figures';

const here = path => fileURLToPath(new URL(path, import.meta.url));
const BASELINE = here('../../../shared/reference/baseline.py');
const EXAMPLES = here('../../examples');
const ROUNDS = 3;

/** The baseline's name for a job, and the most that the ratio may be. */
const YARDSTICKS = { modal: ['modal'], campbell: ['campbell', 0.5], unbalance_response: ['unbalance', 1], ucs: ['ucs', 0.5] };

function jobs(elements, edit = text => text) {
  const readFile = path => edit(readFileSync(path, 'utf8')).replace('elements: 1\n', `elements: ${elements}\n`);
  const all = ['compressor-tutorial.rotor', 'compressor-api617.rotor'].flatMap(name => {
    const file = join(EXAMPLES, name);
    const { model } = compile(readFile(file), { file, readFile });
    return model.analyses.map(({ analysis }) => ({
      machine: model.machine,
      analysis: analysis.kind === 'modal' ? { ...analysis, speed: 732.5 } : analysis,
    }));
  });
  return all.filter((job, i) => all.findIndex(other => other.analysis.kind === job.analysis.kind) === i);
}

/** The solver as it ships: bundled, without the loader's helpers around each function. */
function bundle() {
  const outfile = here('../../.cache/bench/solver.mjs');
  buildSync({ entryPoints: [here('../../solver/solve.ts')], bundle: true, format: 'esm', platform: 'node', outfile });
  return pathToFileURL(outfile).href;
}

const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

function seconds(solve, job) {
  return median(
    Array.from({ length: 7 }, () => {
      const start = performance.now();
      const { result, notices } = solve(job);
      if (!result) throw new Error(notices.at(-1).message);
      return (performance.now() - start) / 1000;
    }),
  );
}

function baseline(elements) {
  if (!existsSync(BASELINE)) return undefined;
  const env = { ...process.env, PYTHONDONTWRITEBYTECODE: '1', OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
  const run = spawnSync('python3', [BASELINE, String(elements)], { encoding: 'utf8', env });
  return run.status === 0 ? JSON.parse(run.stdout) : undefined;
}

/** What one solve adds to a fresh process's peak resident memory, in MB. */
function memory(module, job) {
  const script = `import { readFileSync } from 'node:fs'; const { solve } = await import(${JSON.stringify(module)});
    const job = JSON.parse(readFileSync(0, 'utf8')), before = process.resourceUsage().maxRSS; solve(job);
    console.log((process.resourceUsage().maxRSS - before) / 1024);`;
  return Number(spawnLean(['--input-type=module', '-e', script], { input: JSON.stringify(job) }).stdout);
}

const verdict = (ratio, target) => `${ratio.toFixed(2)} ×${target ? ` (at most ${target}: ${ratio <= target ? 'met' : 'MISSED'})` : ''}`;
const ms = value => `${(1000 * value).toFixed(2)} ms`.padStart(11);

export async function solverBenchmark() {
  const module = bundle();
  const { solve } = await import(module);
  const sizes = [1, 10].map(elements => ({ elements, jobs: jobs(elements), ours: [], theirs: [] }));
  // Bearings that differ in x and y rule out the solver's isotropic form, which the compressor itself allows.
  const uneven = jobs(1, text => text.replace('interpolation: spline', 'kyy: 150 MN/m, interpolation: spline')).filter(
    job => YARDSTICKS[job.analysis.kind],
  );
  const unevenTimes = [];
  for (let i = 0; i < 3; i++) for (const job of [...sizes[0].jobs, ...uneven]) seconds(solve, job);
  // By turns, so that a change in the machine's load falls on both sides.
  for (let round = 0; round < ROUNDS; round++) {
    for (const size of sizes) {
      size.theirs.push(baseline(size.elements));
      size.ours.push(size.jobs.map(job => seconds(solve, job)));
    }
    unevenTimes.push(uneven.map(job => seconds(solve, job)));
  }
  const hasBaseline = sizes[0].theirs[0] !== undefined;
  if (!hasBaseline) console.log('The baseline was skipped: it needs ../shared/reference/baseline.py, and python3 with NumPy and SciPy.');
  const print = (list, rounds, theirs, judged) =>
    list.forEach(({ analysis: { kind } }, i) => {
      const ours = median(rounds.map(round => round[i]));
      const [name, target] = YARDSTICKS[kind] ?? [];
      const yardstick = hasBaseline && name && median(theirs.map(round => round[name]));
      console.log(
        `  ${kind.padEnd(19)}${ms(ours)}${yardstick ? `   baseline ${ms(yardstick)}   ${verdict(ours / yardstick, judged && target)}` : ''}`,
      );
    });
  for (const size of sizes) {
    console.log(`The compressor, ${size.elements} element(s) a segment`);
    print(size.jobs, size.ours, size.theirs, true);
  }
  console.log('The compressor on anisotropic bearings, against the same baseline');
  print(uneven, unevenTimes, sizes[0].theirs, false);
  console.log("Ten times the elements, over the compressor's own");
  sizes[0].jobs.forEach((job, i) => {
    const [small, large] = sizes.map(size => median(size.ours.map(round => round[i])));
    const [little, much] = sizes.map(size => memory(module, size.jobs[i]));
    console.log(
      `  ${job.analysis.kind.padEnd(19)} time ${verdict(large / small, 12)}   memory ${verdict(much / little, 12)}, ` +
        `${little.toFixed(1)} and ${much.toFixed(1)} MB`,
    );
  });
}
