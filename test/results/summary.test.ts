/** Expected figures are the closed forms of the Jeffcott rotor. */
import assert from 'node:assert/strict';
import { changesTable } from '../../extension/results/changes';
import { DISPLAY_CHOICES } from '../../extension/present/display';
import { inputTables } from '../../extension/machine/tables';
import { formatNumber } from '../../extension/present/numbers';
import { headline, keyFigures, resultTables } from '../../extension/results/summary';
import { columnHeading } from '../../extension/present/table';
import { unbalanceSweep } from '../../extension/analyses/unbalance-response/sweep';
import { CAMPBELL, everyKind, films, jeffcott, JEFFCOTT, TWIN_SPOOL } from '../present/models';
import { near, solved } from '../present/solved';

const { mass, stiffness, unbalance } = JEFFCOTT;
const WN = Math.sqrt(stiffness / mass);
const ZETA = 200 / (2 * mass * WN);
const DAMPED = 'cxx: 200 N*s/m';
const RPM = Math.PI / 30;

const tableOf = (result, display, id) => resultTables(result, display).find(table => table.id === id)!;
const column = (table, heading) => table.rows.map(row => row[table.columns.map(columnHeading).indexOf(heading)]);

describe('results in words and tables', () => {
  it('heads a Campbell diagram with its first critical speed', () => {
    const { results, display } = jeffcott(DAMPED, 'analysis campbell { speed: 0 rpm to 4000 rpm, modes: 2 }');
    const critical = WN * Math.sqrt(1 - ZETA ** 2);
    assert.equal(headline(results.campbell, display), `first critical ${formatNumber(critical / RPM)} rpm · stable`);
    assert.equal(headline(results.campbell, { ...display, speed: 'rad/s' }), `first critical ${formatNumber(critical)} rad/s · stable`);
    near(
      column(tableOf(results.campbell, display, 'critical-speeds'), 'Log decrement')[0],
      (2 * Math.PI * ZETA) / Math.sqrt(1 - ZETA ** 2),
      1e-4,
    );
  });

  it('explains a critical speed that lies on no curve', () => {
    const note = text => (({ results, display }) => tableOf(results.map, display, 'critical-speeds').note)(solved(text));
    assert.match(note(CAMPBELL.replace('modes: 4', 'modes: 2'))!, /higher mode/);
    assert.equal(note(CAMPBELL.replace('modes: 4', 'modes: 8')), undefined);
  });

  it('never hides an unstable root', () => {
    const { results, display } = jeffcott(
      `${DAMPED}, kxy: 100 kN/m, kyx: -100 kN/m`,
      'analysis modal { speed: 3000 rpm, modes: 2 }\nanalysis campbell { speed: 1000 rpm to 4000 rpm, modes: 2 }',
    );
    assert.match(headline(results.modal, display), /unstable \(mode \d\)$/);
    assert.deepEqual(column(tableOf(results.modal, display, 'modes'), 'Stability').sort(), ['stable', 'unstable']);
    assert.match(headline(results.campbell, display), /unstable from 1,000 rpm$/);
    near(column(tableOf(results.campbell, display, 'instability'), 'Speed (rpm)')[0], 1000);

    const above = { ...results.modal, modes: [], unstableAbove: [{ wn: 5, wd: 0, dampingRatio: -1, logDec: null, whirl: 'none' }] };
    assert.match(headline(above, display), /unstable \(above the modes listed\)/);
    assert.deepEqual(tableOf(above, display, 'unstable-above').rows[0].slice(-3), [null, 'none', 'unstable (divergence)']);
  });

  it('gives a peak in every convention and derivative', () => {
    const {
      results: { coast },
      display,
    } = jeffcott(DAMPED, 'analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }');
    const [speed, peak] = [WN / Math.sqrt(1 - 2 * ZETA ** 2), unbalance / mass / (2 * ZETA * Math.sqrt(1 - ZETA ** 2))];
    const amplitude = (change, unit) => column(tableOf(coast, { ...display, ...change }, 'peaks'), `Amplitude (${unit})`)[0];
    near(amplitude({}, 'µm 0-pk'), peak * 1e6, 1e-3);
    near(amplitude({ displacement: 'mil', amplitude: 'pk-pk' }, 'mil pk-pk'), (2 * peak) / 25.4e-6, 1e-3);
    near(amplitude({ derivative: 'velocity', amplitude: 'RMS' }, 'mm/s RMS'), (speed * peak * 1e3) / Math.SQRT2, 2e-3);
    near(amplitude({ derivative: 'acceleration' }, 'm/s² 0-pk'), speed ** 2 * peak, 3e-3);
    assert.match(headline(coast, display), /^peak [\d.]+ µm 0-pk at [\d,]+ rpm · AF 1\d\.?\d?$/);
  });

  it("keeps a peak's amplification factor when a point of the curve tops it by rounding", () => {
    const {
      results: { coast },
      display,
    } = jeffcott(DAMPED, 'analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }');
    coast.probes.tip.amplitude[0] = coast.probes.tip.peaks[0].amplitude * (1 + 1e-9);
    assert.match(headline(coast, display), /^peak .* AF/);
  });

  it('leads the phase by a quarter turn for each derivative', () => {
    const { results, display } = jeffcott(DAMPED, `analysis unbalance_response coast { speed: [${WN}] rad/s }`);
    const phase = derivative => column(tableOf(results.coast, { ...display, derivative }, 'response'), 'tip phase (deg)')[0];
    [-90, 0, 90].forEach((expected, i) => assert.ok(Math.abs(phase(DISPLAY_CHOICES.derivative[i]) - expected) < 0.01));
  });

  it('calls an undamped resonance unbounded', () => {
    const {
      results: { coast },
      display,
    } = jeffcott('', 'analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }');
    assert.equal(headline(coast, display), `unbounded at ${formatNumber(WN / RPM)} rpm`);
    assert.deepEqual(tableOf(coast, display, 'peaks').rows[0].slice(2, 4), ['unbounded', 'unbounded']);
  });

  it('gives a frequency response per unit load', () => {
    const {
      results: { frf },
      display,
    } = jeffcott(DAMPED, 'analysis frequency_response frf { frequency: [1] rad/s, input at wheel {}, output same at wheel {} }');
    near(column(tableOf(frf, { ...display, amplitude: 'pk-pk' }, 'response'), 'same amplitude (µm/N)')[0], 1e6 / stiffness, 1e-4);
    near(
      column(tableOf(frf, { ...display, system: 'US', displacement: 'mil' }, 'response'), 'same amplitude (mil/lbf)')[0],
      4.448222 / 25.4e-6 / stiffness,
      1e-4,
    );
  });

  it('differentiates each order of a twin-spool response at its own frequency, and adds mean squares', () => {
    const {
      results: { coast },
      display,
    } = solved(TWIN_SPOOL);
    const parts = coast.probes.tip.orders.map(({ ratio, amplitude }) => amplitude[5] * Math.abs(ratio) * coast.speeds[5]);
    const velocity = amplitude => unbalanceSweep(coast, { ...display, derivative: 'velocity', amplitude }).channels[0].amplitude[5];
    near(velocity('0-pk'), parts[0] + parts[1]);
    near(velocity('RMS'), Math.hypot(...parts));
  });

  it('lists the static reactions', () => {
    const { results, display } = jeffcott('', 'analysis static {}');
    column(tableOf(results.static, display, 'reactions'), 'Upward force (N)').forEach(force => near(force, (mass * 9.80665) / 2, 1e-6));
    assert.equal(
      headline(results.static, display),
      `weight 98.07 N · largest deflection ${formatNumber(((mass * 9.80665) / stiffness) * 1e6)} µm`,
    );
  });

  it('shows each check with its rule, and asks to confirm the constants', () => {
    const { results, display } = everyKind();
    for (const result of [results.audit, results.level]) {
      const table = tableOf(result, display, 'checks');
      assert.match(table.note!, /Confirm them against your edition/);
      assert.deepEqual(
        column(table, 'Status'),
        result.checks.map(check => check.status),
      );
      result.checks.forEach((check, i) => assert.ok(column(table, 'Rule')[i].startsWith(check.rule.replace(/\.$/, ''))));
      assert.ok(headline(result, display).startsWith(result.verdict));
    }
    // The limit is 25.4 µm, or 1 mil, peak to peak whatever the display's convention.
    const table = tableOf(results.audit, { ...display, displacement: 'mil', amplitude: 'RMS' }, 'checks');
    const row = column(table, 'Check').indexOf('vibration');
    near(column(table, 'Limit')[row], 1);
    assert.equal(column(table, 'Unit')[row], 'mil pk-pk');
  });

  it('follows a study over its parameter, and says which runs failed', () => {
    const {
      results: { modal },
      display,
    } = jeffcott('kxx: extra', 'let extra = 0 kN/m\nanalysis modal { modes: 1, vary extra { values: [100, 900] kN/m } }');
    const table = tableOf(modal, { ...display, frequency: 'rad/s' }, 'study-figures');
    assert.deepEqual(column(table, 'extra (kN/m)'), [100, 900]);
    [1e5, 9e5].forEach((extra, i) => near(column(table, 'Mode 1 wd (rad/s)')[i], Math.sqrt((stiffness + extra) / mass), 1e-6));
    modal.study.runs[0] = null;
    assert.equal(column(tableOf(modal, display, 'study'), 'Result')[0], 'failed');
  });

  it('gives every kind full rows, finite numbers, and a unit in each dimensional column, under every switch', () => {
    const { display, view } = everyKind();
    const results = { ...everyKind().results, ...films().results };
    const pure = /^Mode$|^Sommerfeld$|ratio|[Ll]og decrement|^Amplification factor$|AF$|^Actual$|^Limit$|^Clearance scale$/;
    for (const [key, choices] of Object.entries(DISPLAY_CHOICES))
      for (const choice of choices) {
        const shown = { ...display, [key]: choice };
        const words = Object.values(results).flatMap(result => [
          headline(result, shown),
          ...keyFigures(result, shown).map(({ text }) => text),
        ]);
        assert.doesNotMatch(words.join('\n'), /NaN|undefined|null|Infinity/);
        for (const table of [
          ...Object.values(results).flatMap(result => resultTables(result, shown)),
          ...inputTables(view.machine, shown),
        ]) {
          assert.ok(
            table.rows.every(row => row.length === table.columns.length),
            table.id,
          );
          table.columns.forEach(({ label, unit }, i) => {
            const numbers = table.rows.map(row => row[i]).filter(cell => typeof cell === 'number');
            assert.ok(numbers.every(Number.isFinite) && (numbers.length === 0 || unit || pure.test(label)), `${table.id}: ${label}`);
          });
        }
      }
    assert.equal(new Set(Object.values(results).map(({ kind }) => kind)).size, 11);
  });
});

describe('the change since a pinned result', () => {
  it('is the shift of each critical speed', () => {
    const [before, after] = ['', `kxx: ${3 * stiffness} N/m`].map(seal =>
      jeffcott(seal, 'analysis critical_speeds c { speed: 100 rpm to 9000 rpm }'),
    );
    const table = changesTable(before.results.c, after.results.c, before.display);
    assert.equal(table.rows.length, 2);
    column(table, 'Change (rpm)').forEach(change => near(change, WN / RPM, 1e-3));
    column(table, 'Change (%)').forEach(change => near(change, 100, 1e-3));
  });

  it('pairs critical speeds by their shapes when the lowest leave the range', () => {
    const [before, after] = [CAMPBELL, CAMPBELL.replace('0 rpm to 6000', '1500 rpm to 6000')].map(text => solved(text));
    const changes = column(changesTable(before.results.map, after.results.map, before.display), 'Change (%)');
    const gone = before.results.map.criticalSpeeds.filter(({ speed }) => speed < 1500 * RPM).length;
    assert.ok(gone > 0 && changes.length > gone);
    assert.equal(changes.filter(change => change === 'gone').length, gone);
    assert.ok(changes.every(change => change === 'gone' || Math.abs(change) < 0.1));
  });
});
