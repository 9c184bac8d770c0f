import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { viewOf } from '../../extension/analyses/views';
import { csvFiles } from '../../extension/export/csv';
import { inputTables } from '../../extension/machine/tables';
import { machineBlocks } from '../../extension/machine/view';
import { loadText } from '../../extension/node/load';
import { DARK } from '../../extension/plots/theme';
import { DISPLAY_CHOICES, SI_DISPLAY } from '../../extension/present/display';
import { inUnits, quantityText, scaleOf } from '../../extension/present/scales';
import { columnHeading } from '../../extension/present/table';
import { changesTable } from '../../extension/results/changes';
import { headline, resultTables } from '../../extension/results/summary';
import { resultBlocks } from '../../extension/results/view';
import { coefficientsAt } from '../../solver/model/coefficients';
import { FILM_MACHINE, films, FILMS } from '../present/models';
import { near, solved } from '../present/solved';

const US = { ...SI_DISPLAY, system: 'US' } as const;

const contextOf = (model, display = {}, selection?) => ({
  machine: model.view.machine,
  display: { ...model.display, ...display },
  theme: DARK,
  width: 800,
  selection,
});
const figuresIn = blocks => blocks.filter(block => block.type === 'figure');
const figures = (model, bearing = 0, display = {}, pinned?) =>
  Object.fromEntries(
    figuresIn(resultBlocks(model.results.bearing, contextOf(model, display, { bearing }), pinned)).map(figure => [figure.id, figure]),
  );
const traces = (figure, role) => figure.data.filter(trace => trace.role === role);
const rowsOf = table => table.rows.map(row => Object.fromEntries(table.columns.map((column, i) => [columnHeading(column), row[i]])));

const journal = (shaft: string, bearing: string, analysis = 'speed: [2000, 4000, 6000] rpm') => `
shaft main { ${shaft} segment { length: 1 m, od: 100 mm, material: steel } }
bearing left at main.start { ${bearing} }
bearing right at main.end { kxx: 100 MN/m }
${analysis && `analysis bearing { ${analysis} }`}`;
const GROOVED = 'type: axial_groove, diameter: 100 mm, length: 50 mm, radial_clearance: 80 µm, viscosity: 0.02 Pa*s';

describe("a bearing's data sheet", () => {
  // The factors are those of NIST SP 811, appendix B; water boils at 100 °C and 212 °F.
  it('has its units in SI and US', () => {
    assert.equal(quantityText(373.15, 'temperature', SI_DISPLAY), '100 °C');
    near(inUnits(373.15, scaleOf('temperature', US)), 212);
    const factors = { pressure: 6894.757, power: 745.6999, flow: 6.30902e-5, film: 2.54e-5, conductivity: 1.730735, convection: 5.678263 };
    for (const [quantity, size] of Object.entries(factors)) near(scaleOf(quantity as never, US).size, size, 1e-6);
  });

  it('shows what each kind of film has, and in a report every film', () => {
    const overSpeed = keys => `bearing-stiffness bearing-damping${keys.map(key => ` over-speed-${key}`).join('')}`;
    const cold = overSpeed(['minFilm', 'maxPressure', 'powerLoss', 'flow']);
    const expected = [
      `section locus pressure-map film temperature-map surface ${overSpeed(['minFilm', 'maxPressure', 'maxTemperature', 'powerLoss', 'flow'])}`,
      `section locus pressure-map film ${cold}`,
      cold,
      overSpeed([]),
    ];
    assert.deepEqual(
      expected.map((_, i) => Object.keys(figures(films(), i)).join(' ')),
      expected,
    );
    assert.equal(
      figuresIn(resultBlocks(films().results.bearing, contextOf(films())))
        .map(({ id }) => id)
        .join(' '),
      expected.join(' '),
    );
  });

  it('draws only finite numbers, and offers each switch that changes a figure', () => {
    for (const [key, choices] of Object.entries(DISPLAY_CHOICES)) {
      const drawings = choices.map(choice =>
        JSON.stringify(figuresIn(resultBlocks(films().results.bearing, contextOf(films(), { [key]: choice }))), (name, value) =>
          typeof value === 'number' && !Number.isFinite(value) ? assert.fail(`${name}: ${value}`) : value,
        ),
      );
      assert.equal(viewOf('bearing').switches.includes(key as never), new Set(drawings).size > 1, key);
    }
  });

  // The film's force balances the load, so the mid-plane's pressure must lie on the side that the arrow points to.
  for (const [ratio, load] of [
    [1, 5],
    [-1, 5],
    [1, -5],
  ])
    it(`draws the load, the spin and the pressure where they are, at a speed ratio of ${ratio} under ${load} kN`, () => {
      const model = solved(journal(`speed_ratio: ${ratio},`, `${GROOVED}, load: ${load} kN`));
      const { section, 'pressure-map': map } = figures(model, 0, { angle: 'rad' });
      const [arrow, , spin] = section.layout.annotations;
      assert.equal(Math.sign(arrow.ay - arrow.y), Math.sign(load));
      const [
        {
          x: [x],
          y: [y],
        },
      ] = traces(section, 'centre');
      assert.equal(Math.sign((spin.ax - x) * (spin.y - y) - (spin.ay - y) * (spin.x - x)), ratio);
      const { field } = model.results.bearing.bearings.left;
      near(x * 0.05, field.x * Number(/magnified (\d+) times/.exec(section.layout.annotations[4].text)![1]));
      const lift = map.data
        .flatMap(pad => pad.x.map((angle, i) => pad.z[(pad.z.length - 1) / 2][i] * Math.sin(angle)))
        .reduce((a, b) => a + b);
      assert.equal(Math.sign(-lift), Math.sign(load));
      for (const pad of map.data) {
        for (const axis of [pad.x, pad.y]) assert.ok(axis.every((value, i) => i === 0 || value > axis[i - 1]));
        near(pad.y[0], -25);
        assert.deepEqual(pad.z, pad.z.toReversed());
      }
    });

  it('gives the unit load, and heads the lens with the worst figures', () => {
    const { results, display } = films();
    const { pads, dam, collar } = results.bearing.bearings;
    const [first] = rowsOf(resultTables(results.bearing, display)[0]);
    near(first['Unit load (MPa)'], pads.load / (0.1 * 0.06) / 1e6);
    near(first['Peak temperature (°C)'], Math.max(...pads.maxTemperature) - 273.15);
    const film = quantityText(Math.min(...pads.minFilm, ...dam.minFilm, ...collar.minFilm), 'film', display);
    assert.match(headline(results.bearing, display), new RegExp(`^least film ${film} · pads up to [\\d.]+ °C · loss up to [\\d.]+ kW$`));
  });

  it('shows as 0 what rounding leaves of a cross term, and no real one', () => {
    const sheet = { type: 'tilting_pad', load: 1, ratio: 1, kxx: [1e8], kxy: [1e-8], kyx: [1], kyy: [1e8] };
    const [, table] = resultTables({ kind: 'bearing', speeds: [100], bearings: { a: sheet } }, SI_DISPLAY);
    assert.deepEqual(table.rows, [[100, 100, 0, 1e-6, 100]]);
  });

  it('gives the change of a temperature since a pin as a step, and draws the pinned curves', () => {
    const pinned = structuredClone(films().results.bearing);
    pinned.bearings.pads.maxTemperature = pinned.bearings.pads.maxTemperature.map(kelvin => kelvin - 10);
    const row = rowsOf(changesTable(pinned, films().results.bearing, US)).find(({ Figure }) => Figure === 'Peak temperature of pads');
    near(row.Change, 18);
    near(row.Now - row.Pinned, 18);
    assert.equal(row['Change (%)'], null);
    const figure = figures(films(), 0, {}, pinned)['over-speed-maxTemperature'];
    near(traces(figure, 'curve')[0].y[0] - traces(figure, 'pinned')[0].y[0], 10);
  });

  it('lays a pinned bearing only under the bearing of its name', () => {
    const { pads, dam } = films().results.bearing.bearings;
    const under = bearings => traces(figures(films(), 0, {}, { ...films().results.bearing, bearings })['over-speed-minFilm'], 'pinned');
    near(under({ dam, pads })[0].y[0], pads.minFilm[0] * 1e6);
    assert.deepEqual(under({ dam }), []);
  });

  it('follows a study', () => {
    const model = solved(
      `let gap = 80 µm${journal('', `${GROOVED.replace('80 µm', 'gap')}, load: 5 kN`, 'speed: [2000, 4000] rpm, vary gap { values: [60, 120] µm }')}`,
    );
    const drawn = figures(model);
    assert.equal(traces(drawn['study-locus'], 'run').length, 2);
    const loss = Object.values(drawn).find(({ title }) => title === 'Power loss over gap').data[0].y;
    assert.ok(loss[1] < loss[0], "Petroff's drag falls as the clearance grows");
    assert.ok(csvFiles('sheet', model.results.bearing).some(({ name }) => name === 'sheet-study-coefficients-left.csv'));
  });

  describe('as CSV', () => {
    let folder;
    before(() => (folder = mkdtempSync(join(tmpdir(), 'rotor-sheet-'))));
    after(() => rmSync(folder, { recursive: true }));

    function assertReadsBack(result, name, text) {
      for (const file of csvFiles('sheet', result)) writeFileSync(join(folder, file.name), file.text);
      const { model, diagnostics } = loadText(join(folder, 'model.rotor'), text(`coefficients: "sheet-coefficients-${name}.csv"`));
      assert.deepEqual(diagnostics, []);
      const sheet = result.bearings[name];
      const { coefficients } = model!.machine.bearings[0];
      result.speeds.forEach((speed, i) => {
        for (const [key, value] of Object.entries(coefficientsAt(coefficients, sheet.ratio * speed)))
          near(value, sheet[key]?.[i] ?? 0, 1e-12);
      });
    }

    for (const name of ['pads', 'dam', 'cage', 'collar'])
      it(`is read back without a warning: ${name}`, () =>
        assertReadsBack(films().results.bearing, name, table => `${journal('', table, '')}bearing holder at 0.1 m { kxx: 100 MN/m }`));

    for (const speed of ['[2000, 4000, 6000] rpm', '3000 rpm'])
      it(`is read back on a geared, reversed shaft, from ${speed}`, () => {
        const { results } = solved(journal('speed_ratio: -1.5,', `${GROOVED}, load: 5 kN`, `speed: ${speed}`));
        assertReadsBack(results.bearing, 'left', table => journal('speed_ratio: -1.5,', table, ''));
      });
  });
});

describe('oil films among the inputs', () => {
  it('are listed with their defaults and tolerances', () => {
    const { view, display } = solved(
      FILM_MACHINE.replace('clearance: gap', 'clearance: 70 µm to 90 µm').replace('45 degC', '40 degC to 50 degC'),
    );
    const tables = Object.fromEntries(inputTables(view.machine, display).map(table => [table.id, rowsOf(table)]));
    assert.equal(tables['film-journals'][0]['Radial clearance (µm)'], '70 to 90');
    assert.equal(tables['film-journals'][0]['Load (N)'], 'reaction');
    assert.equal(tables['film-oils'][0]['Supply (°C)'], '40 to 50');
    near(tables['film-pads'][0]['Arc (deg)'], 60);
    near(tables['film-pads'][1]['Dam length (mm)'], 45);
    assert.deepEqual(
      ['film-pivots', 'film-heat', 'film-dampers', 'film-thrust'].map(id => tables[id].map(row => row.Name).join()),
      ['pads', 'pads', 'cage', 'collar'],
    );
  });

  it('are drawn by their type', () => {
    const [{ regions }] = figuresIn(machineBlocks(contextOf(solved(FILMS.replace(/analysis.*/, '')))));
    const pieces = start => regions.filter(({ description }) => description.startsWith(start)).length;
    assert.deepEqual([pieces('bearing pads (tilting_pad)'), pieces('bearing collar (tapered_land)')], [2, 6]);
  });
});
