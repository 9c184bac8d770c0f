/** Small source files, and what the tests ask of an imported model. */
import assert from 'node:assert/strict';
import { stringify } from 'smol-toml';
import { compile } from '../../../../language/compile';
import { importFiles } from '../../../../language/exchange/importers/import';
import { solve } from '../../../../solver/solve';

export const STEEL = { name: 'Steel', rho: 7810, E: 211e9, G_s: 81.2e9, color: '#525252' };

/** ROSS's sections for equal shaft elements at the nodes. */
export function elements(nodes, changes = {}, label = '') {
  return Object.fromEntries(
    nodes.map(n => [
      `ShaftElement_Shaft Element ${n}${label}`,
      {
        L: 0.25,
        idl: 0,
        odl: 0.05,
        idr: 0,
        odr: 0.05,
        n,
        axial_force: 0,
        torque: 0,
        shear_effects: true,
        rotary_inertia: true,
        gyroscopic: true,
        shear_method_calc: 'cowper',
        tag: `Shaft Element ${n}${label}`,
        material: STEEL,
        ...changes,
      },
    ]),
  );
}

export const bearing = (tag, n, values = {}, className = 'BearingElement') => ({
  [`${className}_${tag}`]: { n, kxx: [1e6], cxx: [0], tag, ...values },
});

export const rossText = (sections, version = '2.3.0') =>
  stringify({ ...(version && { ross_version: version }), parameters: { alpha: 0, beta: 0 }, ...sections });

export const file = (name, content, nodes?) => ({ name, bytes: Buffer.from(content), nodes });

export const rossFile = (sections, version?) => file('r.toml', rossText(sections, version));

export function modelOf(text) {
  const { model, diagnostics } = compile(text);
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return model;
}

/** The import's text and notes, and its machine without places in the text. */
export function imported(...files) {
  const { text, notes } = importFiles(files);
  const machine = JSON.parse(JSON.stringify(modelOf(text).machine, (key, value) => (key === 'source' ? undefined : value)));
  return { text, notes, machine };
}

export function refuses(files, message) {
  assert.throws(() => importFiles([files].flat()), { name: 'FileError', message });
}

/** The result of one more analysis on a model's machine. */
export function resultOf(text, analysis) {
  const { machine, analyses } = modelOf(`${text}\nanalysis ${analysis}`);
  const { result, notices } = solve({ machine, analysis: analyses.at(-1).analysis });
  assert.ok(result, JSON.stringify(notices));
  return result;
}

export function assertClose(actual, expected, tolerance) {
  const [got, wanted] = [[actual].flat(), [expected].flat()];
  assert.equal(got.length, wanted.length);
  wanted.forEach((value, i) =>
    assert.ok(Math.abs(got[i] - value) <= tolerance * Math.abs(value), `${got} is not within ${tolerance} of ${wanted}`),
  );
}

/** An XLTRC workbook's sheets: a stepped shaft with a sleeve and a taper, and one added mass. `inches` gives the same in US units. */
export function xltrcSheets(inches = false) {
  const [length, mass] = inches ? [0.0254, 0.45359237] : [1, 1],
    force = inches ? mass * 9.80665 : 1;
  const L = inches ? 'inches' : 'meters',
    pressure = inches ? 'lbf/in2' : 'N/m²',
    inertia = inches ? 'lbm-in2' : 'Kg-m2';
  const material = (number, E) => [number, -1, 0, (7800 * length ** 3) / mass, (E * length ** 2) / force, (0.4 * E * length ** 2) / force];
  const row = (element, layer, sizes, number) => [1, element, 1, layer, ...sizes.map(size => size / length), number, 1, 0];
  return {
    Model: [
      ['Shaft Properties', '', '', '', '', '', '', '', 'Material Properties'],
      [
        '#',
        L,
        'hH',
        'hV',
        'Const or Ratio',
        'rpm or N',
        '',
        '',
        '#',
        '(sc or -1)',
        '(ax or 0)',
        inches ? 'lbm/in3' : 'kg/m³',
        pressure,
        pressure,
      ],
      ['lineno', 'startx', 'eta_H', 'eta_V', 'rottype', 'rotvalue', '', '', 'matno', 'shpfac', 'axfac', 'rhoa', 'ea', 'ga'],
      [1, 0, 0, 0, 'Ratio', 1, '', '', ...material(1, 200e9)],
      ['', '', '', '', '', '', '', '', ...material(2, 1e4)],
      [],
      ['Rotor Model Data Entry', '', '', '', '', '', '', '', '', '', '', '', 'Station Numbers'],
      ['#', '#', '#', '#', L, L, L, L, L, '#', '( 0 or 1 )', inches ? 'lbf' : 'Newton'],
      ['linenum', 'elemnum', 'selmnum', 'laynum', 'length', 'od_Left', 'id_Left', 'od_Right', 'id_Right', 'matnum', 'shear', 'axial'],
      row(1, 1, [0.2, 0.05, 0, 0.05, 0], 1),
      row(2, 1, [0.3, 0.06, 0.01, 0.06, 0.01], 1),
      row(2, 2, [0.3, 0.09, 0.06, 0.09, 0.06], 2),
      row(3, 1, [0.25, 0.06, 0, 0.04, 0], 1),
    ],
    More: [
      ['Added Mass & Inertia'],
      ['#', inches ? 'lbm' : 'kg', inertia, inertia],
      ['addstn', 'addwt', 'addip', 'addit'],
      [3, 12 / mass, 0.1 / mass / length ** 2, 0.06 / mass / length ** 2],
    ],
  };
}
