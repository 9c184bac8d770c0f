import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DISPLAY_CHOICES } from '../../extension/present/display';
import { headline } from '../../extension/results/summary';
import { unwrap } from '../../extension/plots/bode';
import { flatten } from '../../extension/plots/flatten';
import { DARK } from '../../extension/plots/theme';
import { thinIndices } from '../../extension/plots/thin';
import { machineBlocks } from '../../extension/machine/view';
import { viewOf } from '../../extension/analyses/views';
import { resultBlocks } from '../../extension/results/view';
import { CAMPBELL, everyKind, jeffcott, JEFFCOTT, JOURNALS, TWIN_SPOOL } from '../present/models';
import { near, solved, type Solved } from '../present/solved';

const RPM = Math.PI / 30;
const WN = Math.sqrt(JEFFCOTT.stiffness / JEFFCOTT.mass);

function figures(model: Solved, analysis?: string, { display = {}, selection = {}, pinned, cursor } = {}) {
  const context = { machine: model.view.machine, display: { ...model.display, ...display }, theme: DARK, width: 800, selection };
  const blocks = analysis ? resultBlocks(model.results[analysis], context, pinned) : machineBlocks(context, cursor);
  return Object.fromEntries(blocks.filter(block => block.type === 'figure').map(figure => [figure.id, figure]));
}

const traces = (figure, role) => figure.data.filter(trace => trace.role === role);
const most = values => Math.max(...values.filter(value => value !== null));
const least = values => Math.min(...values.filter(value => value !== null));

describe('figures', () => {
  it('gives each view its plots', () => {
    const expected = {
      weight: 'free-body deflection shear moment',
      modes: 'mode-2d mode-3d',
      map: 'campbell mode-2d mode-3d log-decrement bearing-stiffness bearing-damping',
      criticals: 'critical-speeds mode-2d mode-3d bearing-stiffness bearing-damping',
      frf: 'bode polar bode-2 polar-2',
      coast: 'bode deflected-2d deflected-3d moment polar bearing-forces bearing-stiffness bearing-damping',
      run_up: 'time orbit orbits-3d waterfall spectrum',
      stiffness: 'ucs mode-2d mode-3d',
      level: 'stability mode-2d mode-3d',
      audit: 'bode',
    };
    for (const [name, ids] of Object.entries(expected)) assert.equal(Object.keys(figures(everyKind(), name)).join(' '), ids);
  });

  it('names the unit on every axis, draws only finite numbers, and offers each switch that changes a view', () => {
    const model = everyKind();
    for (const name of [undefined, ...model.analyses.keys()])
      for (const [key, choices] of Object.entries(DISPLAY_CHOICES)) {
        const drawn = choice => Object.values(figures(model, name, { display: { [key]: choice } }));
        const drawings = new Set(
          choices.map(choice =>
            JSON.stringify(
              drawn(choice).map(figure => {
                const { xaxis, yaxis, scene } = figure.layout;
                const axes = scene
                  ? [scene.xaxis, scene.yaxis, scene.zaxis]
                  : figure.layout.polar
                    ? [{ title: { text: figure.title } }]
                    : [xaxis, yaxis];
                for (const axis of axes) assert.match(axis.title.text, /\(.+\)$|^Log decrement$/, `${name} ${figure.id}`);
                return [figure, scene && flatten(figure, DARK)];
              }),
              (_, value) => (typeof value === 'number' && !Number.isFinite(value) ? assert.fail(`${name}: ${value}`) : value),
            ),
          ),
        );
        if (name && drawings.size > 1) assert.ok(viewOf(model.results[name].kind).switches.includes(key), `${name} ${key}`);
      }
  });

  it('draws the rotor to scale, with its bore, sleeve and taper', () => {
    const { rotor } = figures(everyKind(), undefined, { display: { system: 'US' } });
    assert.equal(rotor.layout.yaxis.scaleanchor, 'x');
    const [steel] = traces(rotor, 'segment');
    const corners = steel.x.flatMap((z, i) => (z === null ? [] : `${Math.round(z * 25.4)} ${Math.round(steel.y[i] * 25.4)}`));
    for (const corner of ['0 25', '500 10', '500 -10', '1000 40', '1000 25', '1500 20', '1500 -20'])
      assert.ok(corners.includes(corner), corner);
    assert.deepEqual(traces(rotor, 'nodes')[0].text, ['0', '1', '2', '3']);
    assert.deepEqual(traces(rotor, 'names')[0].text, ['left', 'fan', 'eye', 'wheel', 'right']);
  });

  it('draws several shafts and stacked supports', () => {
    const { rotor } = figures(solved(TWIN_SPOOL));
    assert.deepEqual(traces(rotor, 'nodes')[0].text, ['A0', 'B0', 'B1', 'A1']);
    const bar = name => rotor.regions.find(region => region.description.startsWith(`support ${name}`));
    assert.ok(bar('base').y[1] < bar('pedestal').y[0] && bar('pedestal').y[1] < least(traces(rotor, 'disk')[0].y));
  });

  it('highlights the part under the cursor', () => {
    const span = (line, column, file = '/models/machine.rotor') =>
      traces(figures(everyKind(), undefined, { cursor: { file, line, column } }).rotor, 'highlight').flatMap(({ x }) => [
        least(x),
        most(x),
      ]);
    assert.deepEqual(span(5, 30), [0.5, 1]);
    assert.deepEqual(span(3, 5), [0, 1.5]);
    assert.deepEqual(span(1, 1), []);
    assert.deepEqual(span(5, 30, '/models/other.rotor'), []);
  });

  it('balances the free-body diagram', () => {
    const arrows = traces(figures(everyKind(), 'weight')['free-body'], 'force');
    const [z, force] = ['x', 'y'].map(key => arrows.flatMap(trace => trace[key]).map(value => value ?? 0));
    assert.ok(Math.abs(force.reduce((sum, value) => sum + value)) < 1e-6 * most(force));
    assert.ok(Math.abs(force.reduce((sum, value, i) => sum + value * z[i], 0)) < 1e-6 * most(force));
  });

  it("marks each critical speed on its own shaft's harmonic line", () => {
    const { campbell } = figures(solved(TWIN_SPOOL), 'map', { display: { frequency: 'Hz' } });
    const lines = traces(campbell, 'harmonic');
    assert.deepEqual(
      lines.map(line => line.name),
      ['1×', '1× outer'],
    );
    lines.forEach((line, i) => near(line.y[1] / line.x[1], [1, 1.5][i] / 60));
    const [{ x, y, hovertext }] = traces(campbell, 'critical');
    assert.ok(hovertext.some(text => text.includes('outer')));
    x.forEach((speed, i) => near(y[i] / speed, (hovertext[i].includes('outer') ? 1.5 : 1) / 60, 1e-3));
  });

  it("shows whirl by marker, log decrement by colour, the onset of instability, and a journal's position", () => {
    const model = solved(JOURNALS);
    const { curves, instability, bearings } = model.results.map;
    const drawn = figures(model, 'map');
    traces(drawn.campbell, 'curve').forEach(({ marker }, c) =>
      curves[c].whirl.forEach((whirl, i) => {
        assert.equal(marker.symbol[i] === 'triangle-up', whirl === 'forward');
        if (whirl) assert.equal(marker.color[i], curves[c].logDec[i]);
      }),
    );
    assert.ok(least(traces(drawn.campbell, 'unstable')[0].x) >= instability.speed / RPM);
    near(drawn['log-decrement'].layout.shapes[0].x0, instability.speed / RPM);
    const [{ x, y }] = drawn['least-log-decrement'].data;
    assert.deepEqual(
      y.map(logDec => logDec < 0),
      x.map(speed => speed > instability.speed / RPM),
    );
    assert.deepEqual(drawn.eccentricity.data[0].y, bearings.left.eccentricity);
    near(drawn.attitude.data[0].y[3], (bearings.left.attitudeAngle[3] * 180) / Math.PI);
  });

  it('whirls a forward mode from x toward y, and a backward one the other way', () => {
    const model = everyKind();
    model.results.modes.modes.forEach(({ whirl }, mode) => {
      const [from, to] = [0, 0.1].map(figures(model, 'modes', { selection: { mode } })['mode-3d'].frame);
      const turn = from.y.reduce((sum, x, i) => sum + x * to.z[i] - from.z[i] * to.y[i], 0);
      if (whirl !== 'mixed') assert.equal(turn > 0 ? 'forward' : 'backward', whirl);
    });
  });

  it("plots the Jeffcott rotor's response, its shape at the peak, and the moment F·L/4", () => {
    const model = jeffcott('cxx: 200 N*s/m', 'analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }');
    const closed = speed => (JEFFCOTT.unbalance * speed ** 2) / Math.hypot(JEFFCOTT.stiffness - JEFFCOTT.mass * speed ** 2, 200 * speed);
    const drawn = figures(model, 'coast', { display: { amplitude: 'pk-pk' } });
    const [magnitude, phase] = traces(drawn.bode, 'curve');
    magnitude.x.forEach((rpm, i) => near(magnitude.y[i], 2e6 * closed(rpm * RPM), 1e-5));
    assert.ok(phase.y[0] > -1 && phase.y.at(-1) < -170);
    assert.equal(drawn.bode.layout.yaxis.title.text, 'Displacement<br>relative to ground (µm pk-pk)');
    const [peak] = traces(drawn.bode, 'peak');
    assert.match(peak.text[0], /AF 1\d/);
    near(most(traces(drawn['deflected-2d'], 'curve')[0].y), 1e6 * closed(peak.x[0] * RPM), 1e-4);
    near(most(traces(drawn.moment, 'curve')[0].y), (JEFFCOTT.stiffness * closed(peak.x[0] * RPM) * 0.5) / 4, 1e-4);
  });

  it('marks an undamped resonance with a line, not a number', () => {
    const { bode } = figures(jeffcott('', 'analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }'), 'coast');
    assert.deepEqual(traces(bode, 'peak'), []);
    near(bode.layout.shapes.find(shape => shape.label?.text.trim() === 'unbounded').x0, WN / RPM, 1e-3);
  });

  it('marks the threshold Q0 = c·ωn', () => {
    const model = jeffcott('cxx: 200 N*s/m', 'analysis stability { speed: 3000 rpm, cross_coupling: 10 kN/m, level1_seals: [damper] }');
    near(traces(figures(model, 'stability').stability, 'threshold')[0].x[0], (200 * WN) / 1e6, 1e-3);
  });

  it('shades the operating range and the margins', () => {
    const { bode } = figures(everyKind(), 'audit');
    const [range, ...margins] = bode.layout.shapes.filter(shape => shape.type === 'rect').map(({ x0, x1 }) => [x0, x1].map(Math.round));
    assert.deepEqual(range, [1400, 2000]);
    assert.ok(margins.length > 0 && margins.every(([from, to]) => (to === 1400 && from < to) || (from === 2000 && from < to)));
    near(traces(bode, 'limit')[0].y[0], 25.4);
  });

  it("overlays a study's runs and plots its key figures", () => {
    const drawn = figures(everyKind(), 'study');
    assert.deepEqual(
      [...new Set(traces(drawn['study-campbell'], 'run').map(run => run.name))],
      ['k = 0.5 MN/m', 'k = 1 MN/m', 'k = 4 MN/m'],
    );
    const [{ x, y }] = drawn['trend-1'].data;
    assert.deepEqual(x, [0.5, 1, 4]);
    assert.ok(y[0] < y[1] && y[1] < y[2], 'stiffer bearings raise the first critical speed');
  });

  it('overlays the same mode of each run, though its rank changes', () => {
    // The spring on the disk lifts its bounce past the block's modes, in which the shaft is still.
    const study = `let extra = 0 kN/m\nsupport block { mass: 1 kg, kxx: ${4 * WN ** 2} N/m }
      analysis modal m { modes: 4, vary extra { values: [0, ${8 * JEFFCOTT.stiffness}] N/m } }`;
    const runs = traces(figures(jeffcott('kxx: extra', study), 'm')['study-mode-2d'], 'run');
    const names = [...new Set(runs.map(run => run.name))];
    assert.equal(names.length, 2);
    for (const name of names) {
      near(most(runs.filter(run => run.name === name && run.y.length > 1).flatMap(run => run.y.map(Math.abs))), 1, 1e-3);
    }
  });

  it('points at the critical speed that the headline names', () => {
    for (const [name, id] of [
      ['map', 'campbell'],
      ['criticals', 'critical-speeds'],
    ]) {
      const marks = figures(everyKind(), name)[id].layout.annotations.filter(note => note.showarrow);
      assert.equal(marks.length, 1);
      assert.ok(headline(everyKind().results[name], everyKind().display).includes(marks[0].text));
    }
  });

  it('plots no damping for a rotor that has none', () => {
    const study = 'let extra = 0 N/m\nanalysis critical_speeds c { speed: 0 rpm to 9000 rpm, vary extra { values: [1, 2] MN/m } }';
    assert.deepEqual(Object.keys(figures(jeffcott('kxx: extra', study), 'c')), ['trend-1', 'mode-2d', 'mode-3d']);
  });

  it('draws a result over the pinned one', () => {
    const [before, after] = [CAMPBELL, CAMPBELL.replace('k = 1 MN', 'k = 2 MN')].map(text => solved(text));
    const { campbell } = figures(after, 'map', { pinned: before.results.map });
    assert.deepEqual(
      traces(campbell, 'pinned').map(({ y }) => y),
      traces(figures(before, 'map').campbell, 'curve').map(({ y }) => y),
    );
  });

  it('unwraps a phase across gaps', () => {
    assert.deepEqual(unwrap([-3, null, 3, 1]), [-3, null, 3 - 2 * Math.PI, 1 - 2 * Math.PI]);
  });

  it('thins a long series without losing a spike, a gap or an end', () => {
    const threePlaces = fc.uniqueArray(fc.nat(49), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.integer({ min: 50, max: 30000 }), threePlaces, (length, places) => {
        const values = Array.from({ length }, (_, i) => Math.sin(i));
        const special = places.map(place => Math.floor((place * length) / 50));
        [5, -5, null].forEach((value, i) => (values[special[i]] = value));
        const kept = thinIndices(values, 200);
        assert.ok(kept.length <= 200 && kept.every((index, i) => i === 0 || index > kept[i - 1]));
        assert.ok([0, length - 1, ...special].every(index => kept.includes(index)));
      }),
      { seed: 2 },
    );
  });
});
