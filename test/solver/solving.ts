import assert from 'node:assert/strict';
import { compile } from '../../language/compile';
import { solve } from '../../solver/solve';

export function jobOf(text) {
  const { model, diagnostics } = compile(text, { file: 'test.rotor' });
  assert.deepEqual(
    diagnostics.filter(({ severity }) => severity === 'error'),
    [],
    text,
  );
  return { machine: model.machine, analysis: model.analyses[0]?.analysis };
}

/** The result and notices of a model's first analysis. */
export const outcomeOf = text => solve(jobOf(text));

export function resultOf(text) {
  const { result, notices } = outcomeOf(text);
  assert.ok(result, notices.map(notice => notice.message).join('\n'));
  return result;
}

export const noticeOf = (text, code) => outcomeOf(text).notices.find(notice => notice.code === code);

/** Within a relative tolerance; for lists, of each wanted value, or of `scale` if one is given. */
export function near(got, want, tolerance, scale?) {
  if (Array.isArray(want)) {
    assert.equal(got.length, want.length, `got ${got}, want ${want}`);
    want.forEach((value, i) => near(got[i], value, tolerance, scale));
  } else {
    assert.ok(
      typeof got === 'number' && Math.abs(got - want) <= tolerance * Math.abs(scale ?? want),
      `got ${got}, want ${want} within ${tolerance}`,
    );
  }
}

export const twice = values => values.flatMap(value => [value, value]);

/** A massless, shear-free shaft on rigid bearings with a point mass in the middle. */
export function jeffcott({ damping = 0, mass = 10, shaft = '', seal = '', disk = '' } = {}) {
  const k = (48 * 200e9 * Math.PI * 0.03 ** 4) / 64;
  const text = `material light { density: 0, E: 200 GPa, poisson: 0.3 }
    shaft main { segment { length: 1 m, od: 30 mm, material: light, shear: none, ${shaft} } }
    disk wheel at main.mid { mass: ${mass} kg, ${disk} }
    bearing left at main.start { kxx: 1e15 N/m }
    bearing right at main.end { like: left }
    seal damper at wheel { cxx: ${damping} N*s/m, ${seal} }\n`;
  return { text, k, mass, damping, wn: Math.sqrt(k / mass), zeta: damping / (2 * Math.sqrt(k * mass)) };
}

/** A uniform steel-like shaft, with its section's figures. */
export function uniform({ length = 1, od = 0.05, id = 0, segment = '', ends = 'kxx: 1e15 N/m' } = {}) {
  const E = 210e9;
  const G = E / 2.6;
  const density = 7800;
  const area = (Math.PI / 4) * (od ** 2 - id ** 2);
  const I = (Math.PI / 64) * (od ** 4 - id ** 4);
  const bearings = ends ? `bearing left at main.start { ${ends} }\nbearing right at main.end { like: left }\n` : '';
  const text = `material alloy { density: 7800 kg/m^3, E: 210 GPa, poisson: 0.3 }
    shaft main { segment { length: ${length} m, od: ${od} m, id: ${id} m, material: alloy, ${segment} } }\n${bearings}`;
  return {
    text,
    length,
    E,
    G,
    density,
    area,
    I,
    EI: E * I,
    weight: density * area * 9.80665,
    beam: Math.sqrt((E * I) / (density * area)) / length ** 2,
  };
}

export const EULER = 'shear: none, rotary_inertia: false, gyroscopic: false';
