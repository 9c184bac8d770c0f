import assert from 'node:assert/strict';
import { FILM_TYPES } from '../../language/catalogue/film-types';
import { completionsAt } from '../../language/editor/completion';
import { hoverAt } from '../../language/editor/hover';
import { definitionAt } from '../../language/editor/navigation';
import { applyEdits, rename } from '../../language/editor/rename';
import { access, analysis, assertNear, atCursor, fixed, marks, model, refuses, ROTOR, RPM, SHAFT } from './models';

const DEG = Math.PI / 180;
const SIZE = 'diameter: 100 mm, length: 50 mm';
const BORE = `${SIZE}, radial_clearance: 80 µm`;
const COLLAR = 'diameter: 200 mm, inner_diameter: 100 mm, pads: 6, load: 30 kN, oil: iso_vg32';
const film = (type, rest = 'oil: iso_vg32', bore = BORE) => `bearing f at main.mid { type: ${type}, ${bore}, ${rest} }\n`;
const thrust = (type, rest = '') => `bearing f at main.mid { type: ${type}, ${COLLAR}, ${rest} }\n`;
const geometry = text => model(ROTOR + text).machine.bearings.at(-1).geometry;
const has = (actual, expected) => assertNear(Object.fromEntries(Object.keys(expected).map(key => [key, actual[key]])), expected);

// The expected values are the defaults of the language reference.
describe('oil-film bearings', () => {
  it('lowers a tilting-pad bearing with its defaults', () => {
    assertNear(geometry(film('tilting_pad', 'oil: iso_vg46, orientation: between_pads')), {
      type: 'tilting_pad',
      diameter: 0.1,
      length: 0.05,
      radialClearance: 80e-6,
      oil: {
        lubricant: {
          name: 'iso_vg46',
          viscosity: [46e-6 * 860, 6.8e-6 * 860],
          temperature: [313.15, 373.15],
          density: 860,
          specificHeat: 1950,
          conductivity: 0.13,
        },
        temperature: 313.15,
      },
      turbulence: true,
      loadAngle: 270 * DEG,
      pads: 5,
      padArc: 60 * DEG,
      preload: 0,
      offset: 0.5,
      firstPad: 306 * DEG,
      padThickness: 0.015,
      heat: { hotOilCarryover: 0.8, padConductivity: 50, padConvection: 750 },
      pivot: { padMass: 0, padInertia: 0 },
    });
  });

  for (const [type, rest, expected] of [
    ['plain_journal', 'load: -5 kN, load_angle: 0', { pads: 1, padArc: 360 * DEG, load: -5000, loadAngle: 0 }],
    ['axial_groove', 'rotation: negative', { pads: 2, padArc: 160 * DEG, firstPad: 270 * DEG, rotation: 'negative' }],
    ['axial_groove', 'pads: 3, pad_arc: 120 deg', { padArc: 120 * DEG }],
    ['partial_arc', 'pad_arc: 120 deg, orientation: 250 deg', { pads: 1, padArc: 120 * DEG, firstPad: 250 * DEG }],
    ['elliptical', 'preload: 0.5', { pads: 2, preload: 0.5, offset: 0.5 }],
    ['offset_halves', 'preload: 0.5', { pads: 2, offset: 1 }],
    ['multi_lobe', 'preload: 0.5', { pads: 3, padArc: 100 * DEG, heat: undefined, oil: { viscosity: 0.02 } }],
    ['pressure_dam', 'dam_depth: 0.2 mm, dam_arc: 125 deg', { dam: { depth: 2e-4, arc: 125 * DEG, length: 0.0375 } }],
    ['squeeze_film', 'whirl_frequency: 1 Hz', { eccentricity: 0, ends: 'open', groove: false, film: 'full', whirlFrequency: 2 * Math.PI }],
  ]) {
    it(`lowers ${type} with ${rest}`, () => has(geometry(film(type, `viscosity: 20 mPa*s, ${rest}`)), expected));
  }

  it('lowers thrust bearings, and a damper on a support', () => {
    has(geometry(thrust('tapered_land', 'taper: 40 µm')), { innerDiameter: 0.1, padArc: 48 * DEG, taper: 40e-6, land: 0.2, load: 3e4 });
    has(geometry(thrust('tilting_thrust')), { offset: 0.6, whirlFrequency: undefined });
    const { supports } = model(`${ROTOR}support s { mass: 1 kg, type: squeeze_film, ${BORE}, oil: iso_vg32, film: half }`).machine;
    has(supports[0].geometry, { type: 'squeeze_film', film: 'half', radialClearance: 80e-6 });
  });

  it('takes the middles of ranges, and keeps their ends', () => {
    const ranges = 'oil: iso_vg32, oil_temperature: 40 degC to 50 degC, preload: 0.2 to 0.4';
    const lowered = geometry(film('tilting_pad', ranges, `${SIZE}, radial_clearance: 70 µm to 90 µm`));
    has(lowered, { radialClearance: 80e-6, preload: 0.3 });
    assertNear(lowered.oil.temperature, 318.15);
    assertNear(lowered.tolerance, {
      min: { radialClearance: 70e-6, preload: 0.4, oilTemperature: 313.15 },
      max: { radialClearance: 90e-6, preload: 0.2, oilTemperature: 323.15 },
    });
  });

  it('takes the oil or the viscosity of the nearest block that it is like', () => {
    const chain = `${film('tilting_pad', 'oil: iso_vg32, hot_oil_carryover: 1')}bearing g at 0.2 m { like: f, viscosity: 9 cP }\n`;
    has(geometry(`${chain}bearing h at 0.3 m { like: g }`), { oil: { viscosity: 0.009 }, heat: undefined });
    assert.equal(geometry(`${chain}bearing h at 0.3 m { like: g, oil: iso_vg68 }`).oil.lubricant.name, 'iso_vg68');
  });

  it('reads a lubricant in dynamic or kinematic units, in either order', () => {
    const oil = entries => geometry(`lubricant o { ${entries} }\n${film('plain_journal', 'oil: o')}`).oil.lubricant;
    for (const viscosity of ['[5, 30] cSt', '[5, 30] mm^2/s', '[4.5, 27] mPa*s']) {
      has(oil(`viscosity: ${viscosity}, temperature: [212, 104] degF, density: 900 kg/m^3`), {
        viscosity: [0.027, 0.0045],
        temperature: [313.15, 373.15],
      });
    }
    has(oil('like: iso_vg32, density: 1000 kg/m^3'), { viscosity: [0.032, 0.0054], specificHeat: 1950 });
  });

  it("leaves a user's own names their meaning", () => {
    const text = `let iso_vg32 = 30 mPa*s\nlet elliptical = short_journal\ndisk lubricant at 0 { mass: 1 kg }\n`;
    has(geometry(text + film('elliptical', 'viscosity: iso_vg32')), { type: 'short_journal', viscosity: 0.03 });
    assert.equal(geometry(`let grade = iso_vg68\n${film('plain_journal', 'oil: grade')}`).oil.lubricant.name, 'iso_vg68');
    const own = `lubricant iso_vg32 { like: iso_vg32, density: 900 kg/m^3 }\n${film('plain_journal')}`;
    assert.equal(geometry(own).oil.lubricant.density, 900);
  });

  it('lowers the analysis, and the clearance of any', () => {
    const base = ROTOR + film('plain_journal');
    has(analysis('analysis bearing { speed: 1000 rpm to 3000 rpm }', base), {
      speed: { from: 1000 * RPM, to: 3000 * RPM, points: 21 },
      fieldSpeed: 3000 * RPM,
    });
    has(analysis('analysis bearing { speed: [1, 2] rad/s, field_speed: 1.5 rad/s }', base), { speed: { values: [1, 2] }, fieldSpeed: 1.5 });
    assert.equal(analysis('analysis modal { bearing_clearance: max }', base).bearingClearance, 'max');
    assert.ok(!('bearingClearance' in analysis('analysis modal {}', base)));
  });

  const oil = rest => `oil: iso_vg32, ${rest}`;
  refuses(ROTOR, [
    [film('tilting_pad', oil('pad_arc: 80 deg')), 'pads-overlap: 80 deg', /72 deg at most/],
    [thrust('tilting_thrust', 'pad_arc: 61 deg'), 'pads-overlap: 61 deg'],
    [film('axial_groove', oil('pads: 18')), 'missing-property: 18', /pad_arc/],
    [film('elliptical', oil('preload: 0.5, pads: 3')), 'out-of-range: 3', /must be 2, but/],
    [film('elliptical'), 'missing-property: bearing f', /preload/],
    [film('plain_journal', 'turbulence: false'), 'missing-property: bearing f', /`oil` or `viscosity`/],
    [film('plain_journal', oil('viscosity: 9 cP')), 'conflicting-properties: oil'],
    [film('plain_journal', 'viscosity: 32 cSt'), 'wrong-dimension: 32 cSt', /density/],
    [film('plain_journal', oil('load_angle: 0')), 'conflicting-properties: load_angle'],
    [film('plain_journal', oil('preload: 0.2')), 'conflicting-properties: preload'],
    [film('short_journal', 'viscosity: 9 cP, oil: iso_vg32'), 'conflicting-properties: oil'],
    [film('short_journal', 'viscosity: 9 cP', `${SIZE}, radial_clearance: 1 µm to 2 µm`), 'wrong-type: 1 µm to 2 µm'],
    [film('plain_journal', 'viscosity: 9 cP, oil_temperature: 50 degC'), 'conflicting-properties: oil_temperature'],
    [film('plain_journal', 'viscosity: 9 cP, thermal: true'), 'conflicting-properties: thermal'],
    [film('plain_journal', 'oil: iso_vg33'), 'unknown-name: iso_vg33', /iso_vg32/],
    [film('plain_journal', oil('oil_temperature: 45 K')), 'out-of-range: 45 K', /degC/],
    [film('tilting_pad', oil('preload: 0.4 to 0.2')), 'invalid-range: 0.4 to 0.2'],
    [film('tilting_pad', oil('preload: 0.4 to 1')), 'out-of-range: 1'],
    [film('pressure_dam', oil('dam_depth: 0.2 mm, dam_arc: 170 deg')), 'out-of-range: 170 deg'],
    [film('pressure_dam', oil('dam_depth: 0.2 mm, dam_arc: 90 deg, dam_length: 51 mm')), 'out-of-range: 51 mm'],
    [thrust('tilting_thrust').replace('100 mm', '0.2 m'), 'bore-too-large: 0.2 m'],
    [thrust('tilting_thrust', 'offset: 0.5'), 'out-of-range: 0.5'],
    ['support s { mass: 1 kg, type: tilting_pad }', 'unknown-name: tilting_pad'],
    ['support s { mass: 1 kg, groove: true }', 'conflicting-properties: groove', /support with `type: squeeze_film`/],
    ['lubricant o { viscosity: [5, 32] cSt, temperature: [40, 100] degC }', 'out-of-range: [5, 32] cSt', /thins/],
    ['lubricant o { viscosity: [32, 9, 5] cSt, temperature: [40, 100] degC }', 'table-length: [32, 9, 5] cSt'],
    ['lubricant o { viscosity: [32, 5] cSt, temperature: [40, 40] degC }', 'out-of-range: [40, 40] degC'],
    ['lubricant o { viscosity: [1, 0.2] cSt, temperature: [40, 90] degC }', 'out-of-range: [1, 0.2] cSt', /Walther/],
    ['analysis bearing b { speed: 1000 rpm }', 'missing-block: analysis bearing b'],
  ]);

  describe('advice', () => {
    const wide = film('tilting_pad', undefined, `${SIZE}, radial_clearance: 140 µm to 180 µm`);
    const damper = `support s { mass: 1 kg, type: squeeze_film, ${BORE}, oil: iso_vg32 }\n`;
    refuses(ROTOR, [
      [wide, 'unlikely-value: 140 µm to 180 µm', /diametral/],
      [film('plain_journal', oil('load: 50 kN')), 'unlikely-value: 50 kN', /10 MPa/],
      [film('plain_journal', oil('load: 5 N')), 'unlikely-value: 5 N', /0.001 MPa/],
      [film('plain_journal', oil('oil_temperature: 313 degC')), 'unlikely-value: 313 degC'],
      ['lubricant o { viscosity: [32, 5] cSt, temperature: [40, 100] K }', 'unlikely-value: [40, 100] K', /degC/],
      [film('plain_journal', oil('thermal: false, hot_oil_carryover: 1')), 'ignored: hot_oil_carryover'],
      [film('tilting_pad', oil('pad_mass: 1 kg')), 'ignored: pad_mass'],
      [`${film('plain_journal')}analysis static { bearing_clearance: min }`, 'ignored: min'],
      [`${damper}bearing at 0.5 m { kxx: 1 MN/m, mount: s }\nanalysis modal {}`, 'no-stiffness: support s', /centring/],
      [thrust('tilting_thrust', 'kxx: -1 MN/m'), 'no-stiffness: -1 MN/m'],
    ]);

    it('mends a diametral clearance, and a scale', () => {
      assert.match(fixed(ROTOR + wide)[0], /radial_clearance: 70 µm to 90 µm/);
      assert.match(fixed(ROTOR + film('plain_journal', oil('oil_temperature: 40 K to 50 K')))[0], /40 degC to 50 degC/);
    });

    it('counts neither a damper nor a thrust bearing as holding a shaft', () => {
      for (const part of [film('squeeze_film'), thrust('tilting_thrust')]) {
        assert.deepEqual(marks(`${SHAFT}${part}analysis static {}`), ['no-support: shaft main']);
      }
    });

    it('asks nothing of the rotor for a data sheet alone', () => {
      const table = 'speed: [1, 2] rpm, kzz: [1, 2] MN/m, kxy: [-1, -2] MN/m';
      assert.deepEqual(marks(`${SHAFT}${damper}${thrust('tilting_thrust', table)}analysis bearing { speed: 3000 rpm }`), []);
    });
  });

  describe('in the editor', () => {
    const hover = text => hoverAt(...atCursor(text)).contents.value;
    const items = text => completionsAt(...atCursor(text), () => []).items;
    const labels = text => items(text).map(({ label }) => label);

    it('shows the unit load, the clearance ratio and the viscosity', () => {
      // 5 kN / (100 mm · 50 mm); 80 µm / 50 mm; 32 cSt · 860 kg/m³.
      const shown = hover(`${ROTOR}‸${film('tilting_pad', oil('load: 5 kN'))}`);
      for (const part of ['Unit load: **1 MPa**', 'radius: **0.0016**', 'at 40 degC: **27.5 mPa·s**'])
        assert.ok(shown.includes(part), shown);
      // 30 kN / (0.8 · π/4 · (0.2² − 0.1²) m²).
      assert.match(hover(`${ROTOR}‸${thrust('tilting_thrust')}`), /Unit load: \*\*1.59 MPa/);
      assert.match(hover(ROTOR + film('tilting_pad', 'oil: ‸iso_vg46')), /100 degC: \*\*5.85 mPa·s, 6.8 cSt/);
    });

    it("shows the weight's unit load only where the lever rule gives it", () => {
      // (15.335 kg / 2 + 1000 kg · 3/4) · g / (100 mm · 50 mm).
      const left = film('tilting_pad').replace('main.mid', '0');
      const two = `${SHAFT}disk at 0.25 m { mass: 1000 kg }\nbearing at 1 m { kxx: 1 GN/m }\n‸${left}`;
      assert.match(hover(two), /weight: \*\*1.49 MPa/);
      assert.match(hover(`${two}bearing at 0.5 m { kxx: 1 GN/m }`), /from the static reaction/);
      assert.deepEqual(marks(two.replace('‸', '').replace('1000 kg', '4000 kg')), ['unlikely-value: 50 mm']);
    });

    it("offers the types, a type's own properties and the oils", () => {
      assert.deepEqual(labels(`${ROTOR}bearing at 0 { type: ‸ }`).slice(3), Object.keys(FILM_TYPES));
      assert.deepEqual(labels(`${ROTOR}support s { type: ‸ }`), ['squeeze_film']);
      const own = labels(`${ROTOR}bearing at 0 { type: tapered_land, ‸ }`);
      assert.deepEqual(own.slice(0, 6).sort(), ['diameter', 'inner_diameter', 'load', 'oil', 'pads', 'taper']);
      assert.ok(!own.includes('preload'));
      assert.deepEqual(labels('lubricant mine {}\nbearing at 0 { oil: ‸ }'), ['mine', 'iso_vg32', 'iso_vg46', 'iso_vg68']);
    });

    it('has a sound snippet for each type', () => {
      for (const type of Object.keys(FILM_TYPES)) {
        const { newText } = items(`${ROTOR}‸`).find(({ label }) => label.endsWith(` ${type}`)).textEdit;
        assert.deepEqual(marks(`${ROTOR}${newText.replace(/\$\{\d+:([^}]*)\}/g, '$1')}\nanalysis bearing { speed: 50 Hz }`), [], type);
      }
    });

    it('finds and renames a lubricant', () => {
      const text = `${ROTOR}lubricant mine { like: iso_vg32 }\n${film('plain_journal', 'oil: ‸mine')}`;
      const [checked, offset] = atCursor(text);
      assert.equal(definitionAt(checked, offset).target.start, text.indexOf('mine'));
      const edits = rename(checked, offset, 'ours', [], access()).map(span => ({ ...span, text: 'ours' }));
      assert.equal(applyEdits(checked.sources.main.text, edits), text.replace('‸', '').replaceAll('mine', 'ours'));
    });
  });
});
