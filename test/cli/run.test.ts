import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { assertClose, EXTRAPOLATED, FAILING_AUDIT, JEFFCOTT, lineOf, MACHINE, naturalFrequency, RPM } from '../jeffcott';
import { CLI, scratchFolder } from './rotor';

const LONG_OUTPUT = `${MACHINE.replace('kxx: k', 'kxx: k, cxx: 300 N*s/m')}
analysis unbalance_response sweep { speed: 100 rpm to 3000 rpm, points: 5000, unbalance at wheel { magnitude: 100 g*mm } }`;

describe('rotor run', () => {
  const { rotor, write, path } = scratchFolder({ 'a.rotor': JEFFCOTT, 'long.rotor': LONG_OUTPUT });

  it('prints the document of the contract, the same on every run', () => {
    const { status, json, stdout, stderr } = rotor('run', 'a.rotor', '--json');
    assert.deepEqual([status, stderr, json.format, json.diagnostics], [0, '', 1, []]);
    assert.deepEqual(json.model, { mass: 50, length: 1, centerOfGravity: 0.5 });
    assertClose(json.analyses.modes.modes[0].wn, naturalFrequency());
    assertClose(json.analyses.weight.reactions.left, 25 * 9.80665);
    assert.equal(rotor('run', 'a.rotor', '--json').stdout, stdout);
  });

  it('prints tables by default, and the long ones on request', () => {
    const { stdout } = rotor('run', 'a.rotor');
    assert.match(stdout, /^Rotating parts: mass 50 kg/);
    assert.match(stdout, /^modes \(modal\): /m);
    assert.match(stdout, /^ +left +.*245\.1/m);
    const [brief, full] = [[], ['--series']].map(flags => rotor('run', 'long.rotor', ...flags).stdout.split('\n').length);
    assert.ok(brief < 100 && full > 5000, `${brief} and ${full} lines`);
  });

  it('takes --analysis, --set and --timing', () => {
    const { analyses } = rotor('run', '--analysis', 'modes', 'a.rotor', '--set', 'k=4 MN/m', '--timing', '--json').json;
    assert.deepEqual(Object.keys(analyses), ['modes']);
    assertClose(analyses.modes.modes[0].wn, naturalFrequency(4e6));
    assert.ok(analyses.modes.seconds > 0);
  });

  it('finds imports beside the model, not in the working folder', () => {
    write('plant/machine.rotor', MACHINE);
    write('plant/b.rotor', 'import "./machine.rotor"\nanalysis modal { modes: 2 }');
    assertClose(rotor('run', 'plant/b.rotor', '--json').json.analyses.modal.modes[0].wn, naturalFrequency());
  });

  it('runs a study across workers, in the order of its values', () => {
    write('b.rotor', `${MACHINE}analysis modal { modes: 2, vary k { values: [1, 2, 3, 5, 8] MN/m } }`);
    const { values, runs } = rotor('run', 'b.rotor', '--json').json.analyses.modal.study;
    assert.deepEqual(values, [1e6, 2e6, 3e6, 5e6, 8e6]);
    runs.forEach((run, i) => assertClose(run.modes[0].wn, naturalFrequency(values[i])));
  });

  it('shows an error as file:line:column with its source line, and exits with 1', () => {
    write('b.rotor', JEFFCOTT.replace('50 kg', '50 mm'));
    const { status, stdout, stderr } = rotor('run', 'b.rotor');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^b\.rotor:9:32: error: .*\n +9 \| disk wheel at main\.mid \{ mass: 50 mm \}\n +\| {32}\^{5}\n/);
    const { json } = rotor('run', 'b.rotor', '--json');
    assert.deepEqual([json.diagnostics[0].line, json.model, json.analyses], [9, undefined, {}]);
  });

  it('fails an analysis at its block, and still runs the others', () => {
    const floating = 'shaft main { material: steel, segment { length: 1 m, od: 50 mm } }\nanalysis static {}\nanalysis modal {}\n';
    write('b.rotor', floating);
    const { status, json } = rotor('run', 'b.rotor', '--json');
    assert.deepEqual([status, Object.keys(json.analyses)], [1, ['modal']]);
    assert.equal(json.diagnostics.find(({ severity }) => severity === 'error').line, 2);
  });

  it('warns once of a table that is used beyond its range', () => {
    write('b.rotor', EXTRAPOLATED);
    const { status, json } = rotor('run', 'b.rotor', '--json');
    assert.equal(status, 0);
    assert.deepEqual(
      json.diagnostics.filter(({ code }) => code === 'table-extrapolated').map(({ line }) => line),
      [lineOf(EXTRAPOLATED, 'speed: [')],
    );
  });

  it('exits with 3 for a failed check, unless another error makes it 1', () => {
    assert.ok(naturalFrequency() > 1300 * RPM && naturalFrequency() < 1700 * RPM);
    write('b.rotor', FAILING_AUDIT);
    const { status, json } = rotor('run', 'b.rotor', '--json');
    assert.deepEqual([status, json.analyses.audit.verdict], [3, 'fail']);
    write('b.rotor', `${FAILING_AUDIT}analysis modal { modes: 2 mm }`);
    assert.equal(rotor('run', 'b.rotor').status, 1);
  });

  it('lets only the model as written decide on status 3', () => {
    write(
      'b.rotor',
      `${MACHINE.replace('kxx: k', 'kxx: k, cxx: 3 kN*s/m')}let q = 1 kN/m
      analysis stability { speed: 3000 rpm, cross_coupling: q, vary q { values: [1, 1000] kN/m } }`,
    );
    const { status, json } = rotor('run', 'b.rotor', '--json');
    assert.deepEqual([status, json.analyses.stability.study.runs[1].verdict], [0, 'fail']);
  });

  for (const [args, message] of [
    [[], /Name a file/],
    [['missing.rotor'], /no such file/],
    [['.'], /folder/],
    [['a.rotor', 'b.rotor'], /Only one file/],
    [['a.rotor', '--fast'], /no option --fast/],
    [['a.rotor', '--analysis'], /--analysis needs a value/],
    [['a.rotor', '--analysis', 'mode'], /no analysis named 'mode'. The file has: modes, weight/],
    [['a.rotor', '--set', 'k'], /NAME=VALUE/],
    [['a.rotor', '--set', 'stiffness=1 N/m'], /stiffness/],
    [['a.rotor', '--set', 'k=1 kg'], /mass/],
  ]) {
    it(`exits with 2 and still prints JSON for: run ${args.join(' ')}`, () => {
      const { status, json } = rotor('run', ...args, '--json');
      assert.deepEqual([status, json.analyses], [2, {}]);
      assert.match(json.diagnostics[0].message, message);
    });
  }

  it("keeps a file's control characters from the terminal", () => {
    write('b.rotor', 'shaft \x1b[2J\x07 {');
    assert.doesNotMatch(rotor('run', 'b.rotor').stderr, /[^\P{Cc}\n]/u);
  });

  it('gets a large output whole through a pipe', async () => {
    const output = await text(spawn(process.execPath, [CLI, 'run', path('long.rotor'), '--json']).stdout);
    assert.ok(output.length > 500_000);
    assert.equal(JSON.parse(output).analyses.sweep.speeds.length, 5000);
  });

  it('ends quietly when its reader leaves', async () => {
    const child = spawn(process.execPath, [CLI, 'run', path('long.rotor'), '--json']);
    child.stdout.once('data', () => child.stdout.destroy());
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    assert.deepEqual([status, stderr], [0, '']);
  });

  it('loads no worker, server or workbook reader for a plain run', () => {
    write('spy.cjs', 'process.on("worker", () => console.error("worker")).on("exit", () => console.error(...Object.keys(require.cache)));');
    const { stderr } = spawnSync(process.execPath, ['-r', path('spy.cjs'), CLI, 'run', path('a.rotor')], { encoding: 'utf8' });
    assert.match(stderr, /cli\.cjs\n$/);
    assert.doesNotMatch(stderr, /^worker|workbook\.cjs|server\.cjs/m);
  });
});
