/** Machines with a crowd of one part, which the solver treats by other means than a few. */
import assert from 'node:assert/strict';
import { Assembler } from '../../solver/assembly/build';
import { Run } from '../../solver/run';
import { denseResponse, denseRoots } from './dense';
import { jeffcott, jobOf, near, resultOf, uniform } from './solving';

const each = (count, line) => Array.from({ length: count }, (_, i) => `${line(i, (i + 1) / (count + 1))}\n`).join('');
const layoutOf = text => new Assembler(jobOf(text).machine, 'lateral', new Run()).layout(0);

/** Seals on a casing, by turns on the second if there are two. */
function sealed(count, { seal = 'cxx: 15 N*s/m', ends = 'kxx: 1 MN/m, kyy: 1.3 MN/m, cxx: 300 N*s/m', casings = 1 } = {}) {
  const casing = i => `support casing${i} { mass: 20 kg, kxx: 5 MN/m, mount: ${i ? 'casing0' : 'ground'} }`;
  return (
    uniform({ segment: `elements: ${count + 1}`, ends }).text +
    each(casings, casing) +
    each(count, (i, z) => `seal s${i} at ${z} m { kxx: 50 kN/m, ${seal}, mount: casing${i % casings} }`)
  );
}

describe('many seals on one support', () => {
  it('leave the band as narrow as a bare shaft has it, and a few bearings on a skid need no border', () => {
    const [many, few] = [200, 4].map(count => layoutOf(sealed(count)));
    assert.deepEqual([many.half, many.border, few.border], [3, 1, 0]);
  });

  const MACHINES = {
    'unequal bearings': {},
    'an isotropic machine': { ends: 'kxx: 1 MN/m, cxx: 300 N*s/m' },
    'swirl, and two casings': { seal: 'kxy: 4 kN/m, kyx: -4 kN/m, cxx: 5 N*s/m, mxx: 0.1 kg', casings: 2 },
    'no bearings': { ends: '' },
  };
  for (const [name, options] of Object.entries(MACHINES)) {
    it(`give the roots and the response of a dense solve, with ${name}`, () => {
      const text = sealed(22, options);
      const { machine } = jobOf(text);
      assert.equal(layoutOf(text).border, options.casings ?? 1);
      const { modes } = resultOf(`${text}analysis modal { speed: 500 rad/s, modes: 8 }`);
      const dense = denseRoots(machine, 500, 500)
        .filter(root => root.dampingRatio <= 0.7)
        .slice(0, 8);
      for (const key of ['wn', 'dampingRatio'])
        near(
          modes.map(mode => mode[key]),
          dense.map(root => root[key]),
          1e-6,
          key === 'wn' ? undefined : 1,
        );
      const { outputs } = resultOf(`${text}analysis frequency_response { frequency: [420] rad/s, speed: 500 rad/s
        input at main.start {}, output casing at casing0 {} }`);
      const motion = denseResponse(machine, 500, 420, dof => (dof === 'main z=0 x' ? [1, 0] : undefined));
      near(outputs.casing.amplitude[0], Math.hypot(...motion.get('casing0 x')), 1e-8);
    });
  }

  it('pass the residual check at an undamped frequency of the rotor on a casing that is held still', () => {
    const text = sealed(22, { seal: 'cxx: 0', ends: 'kxx: 1 MN/m' });
    const [{ wn }] = resultOf(
      `${text.replaceAll('mount: casing0', 'mount: ground').replace('20 kg', '1 kg')}analysis modal { modes: 1 }`,
    ).modes;
    const frequency = wn * (1 + 1e-11);
    const { outputs } = resultOf(
      `${text}analysis frequency_response { frequency: [${frequency}] rad/s, speed: 0, input p at main.start {} }`,
    );
    const motion = denseResponse(jobOf(text).machine, 0, frequency, dof => (dof === 'main z=0 x' ? [1, 0] : undefined));
    near(outputs.p.amplitude[0], Math.hypot(...motion.get('main z=0 x')), 1e-8);
  });

  it('show the divergence √(−k/m) of a light casing on a negative stiffness, far above the modes', () => {
    const text = sealed(22, { seal: 'cxx: 0' }).replace('mass: 20 kg, kxx: 5 MN/m', 'mass: 0.01 kg, kxx: -1000 MN/m');
    const { stable, unstableAbove } = resultOf(`${text}analysis modal { modes: 2 }`);
    assert.equal(stable, false);
    near(unstableAbove.at(-1).wn, Math.sqrt((1e9 - 22 * 5e4) / 0.01), 1e-4);
  });

  it('settle, after a step load, at the static deflection of a dense solve', () => {
    const text = sealed(22, { seal: 'cxx: 300 N*s/m' }).replace('kxx: 5 MN/m', 'kxx: 5 MN/m, cxx: 10 kN*s/m');
    const { probes } = resultOf(`${text}analysis time_response { duration: 0.3 s, force at main.start { x: 1 N }, probe p at casing0 {} }`);
    const still = denseResponse(jobOf(text).machine, 0, 0, dof => (dof === 'main z=0 x' ? [1, 0] : undefined));
    near(probes.p.displacement.at(-1), still.get('casing0 x')[0], 1e-3);
  });
});

describe('many supports', () => {
  it('count as free the housings that stand on nothing', () => {
    const housings = each(40, i => `support h${i} { mass: 1 kg, kxx: ${i < 38 ? 1 + i : 0} MN/m, mount: ${i ? `h${i - 1}` : 'ground'} }`);
    const { rigidBodyModes } = resultOf(`${uniform({ ends: 'kxx: 1 MN/m, mount: h20' }).text}${housings}analysis modal { modes: 2 }`);
    assert.equal(rigidBodyModes, 4);
  });
});

describe('many probes', () => {
  for (const damping of [2, 200, 900]) {
    it(`each give the Jeffcott rotor's peak, at a damping of ${damping} N·s/m`, () => {
      const { text, wn, zeta, mass } = jeffcott({ damping });
      const probes = each(40, i => `probe p${i} at wheel { angle: ${i} deg }`);
      const result = resultOf(
        `${text}${probes}analysis unbalance_response { speed: 10 rad/s to 900 rad/s, unbalance at wheel { magnitude: 1 g*mm } }`,
      );
      const [low, high] = [1, -1].map(sign => wn / Math.sqrt(1 - 2 * zeta ** 2 + sign * 2 * zeta * Math.sqrt(1 - zeta ** 2)));
      const speed = wn / Math.sqrt(1 - 2 * zeta ** 2);
      for (const { peaks, amplitude } of Object.values(result.probes)) {
        assert.equal(peaks.length, 1);
        near([peaks[0].speed, peaks[0].amplitude], [speed, 1e-6 / mass / (2 * zeta * Math.sqrt(1 - zeta ** 2))], 1e-5);
        near([peaks[0].amplificationFactor, Math.max(...amplitude)], [speed / (high - low), peaks[0].amplitude], 1e-3);
      }
    });
  }
});
