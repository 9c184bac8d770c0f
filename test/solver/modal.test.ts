import assert from 'node:assert/strict';
import { EULER, jeffcott, near, noticeOf, outcomeOf, resultOf, twice, uniform } from './solving';

const frequencies = text => resultOf(text).modes.map(mode => mode.wn);

/** Timoshenko's frequency equation for a pinned beam: the lower root for n half-waves. */
function timoshenko({ E, G, density, area, I, length }, kappa, n) {
  const k2 = ((n * Math.PI) / length) ** 2;
  const a = (density ** 2 * I) / (kappa * G);
  const b = density * area + density * I * k2 * (1 + E / (kappa * G));
  return Math.sqrt((b - Math.sqrt(b * b - 4 * a * E * I * k2 * k2)) / (2 * a));
}

/** A 20 kg disk between two short, massless, all but rigid stubs: a rigid rotor with a span of 0.4 m. */
const rigidRotor = (bearing, Ip = 0.2) => `material stiff { density: 0, E: 2e8 GPa, poisson: 0.3 }
  shaft main { segment { length: 0.4 m, od: 100 mm, material: stiff, elements: 2 } }
  disk d at main.mid { mass: 20 kg, Ip: ${Ip} kg*m^2, It: 0.5 kg*m^2 }
  bearing a at main.start { ${bearing} }\nbearing b at main.end { like: a }\n`;

describe('modal', () => {
  it('gives a pinned Euler beam (nπ)²·√(EI/ρA)/L², each twice, from millimetres to tens of metres', () => {
    for (const length of [0.004, 1, 40]) {
      const { text, beam } = uniform({ length, od: length / 30, segment: EULER });
      near(frequencies(`${text}analysis modal { modes: 10 }`), twice([1, 2, 3, 4, 5].map(n => (n * Math.PI) ** 2 * beam)), 1e-3);
    }
  });

  it('meshes a stubby Timoshenko beam to 0.1 %, with each shear coefficient', () => {
    const coefficients = { cowper: (6 * 1.3) / (7 + 1.8), hutchinson: (6 * 1.69) / (7 + 3.6 + 0.36), 0.5: 0.5 };
    for (const [shear, kappa] of Object.entries(coefficients)) {
      const shaft = uniform({ od: 0.15, segment: `shear: ${shear}` });
      near(frequencies(`${shaft.text}analysis modal { modes: 8 }`), twice([1, 2, 3, 4].map(n => timoshenko(shaft, kappa, n))), 1e-3);
    }
  });

  it('converges with the fourth power of the element length without shear', () => {
    const errors = [4, 8].map(elements => {
      const { text, beam } = uniform({ segment: `${EULER}, elements: ${elements}` });
      return frequencies(`${text}analysis modal { modes: 1 }`)[0] / (Math.PI ** 2 * beam) - 1;
    });
    near(errors[0] / errors[1], 16, 0.03);
  });

  it("gives a conical cantilever Kirchhoff's 8.719·√(EI/ρA)/L² of its root section", () => {
    const { text, beam } = uniform({ ends: '', segment: EULER });
    const cone = text.replace('od: 0.05 m', 'od: 0.05 m to 0.01 mm');
    near(
      frequencies(`${cone}bearing clamp at 0 { kxx: 1e14 N/m, k_alpha: 1e12 N*m/rad }\nanalysis modal { modes: 1 }`),
      [8.719 * beam],
      1.5e-3,
    );
  });

  it('splits a spinning Rayleigh beam as (1 + r²k²)ω² ∓ 2r²k²Ωω = ω₀² says', () => {
    const { text, beam, I, area } = uniform({ od: 0.1, segment: 'shear: none' });
    const g = (I / area) * Math.PI ** 2;
    const speed = 5000;
    const { modes } = resultOf(`${text}analysis modal { speed: ${speed} rad/s, modes: 2 }`);
    near(
      modes.map(mode => mode.wn),
      [-1, 1].map(s => (s * g * speed + Math.hypot(g * speed, Math.sqrt(1 + g) * Math.PI ** 2 * beam)) / (1 + g)),
      1e-5,
    );
    assert.deepEqual(
      modes.map(mode => mode.whirl),
      ['backward', 'forward'],
    );
  });

  it("follows ω·√(1 + N/P) under axial force, and diverges past Euler's load", () => {
    const { beam, EI } = uniform();
    const load = Math.PI ** 2 * EI;
    const loaded = share => uniform({ segment: `${EULER}, axial_force: ${share * load} N` }).text;
    for (const share of [3, -0.5, -0.99])
      near(frequencies(`${loaded(share)}analysis modal { modes: 1 }`), [Math.PI ** 2 * beam * Math.sqrt(1 + share)], 1e-3);
    const { modes, stable } = resultOf(`${loaded(-1.5)}analysis modal { modes: 2 }`);
    assert.deepEqual(
      [stable, modes.map(mode => [mode.dampingRatio, mode.logDec])],
      [
        false,
        [
          [-1, null],
          [-1, null],
        ],
      ],
    );
    near(modes[0].wn, Math.PI ** 2 * beam * Math.sqrt(0.5), 1e-3);
  });

  it("buckles a clamped shaft at Greenhill's torque of 2.861π·EI/L", () => {
    const { EI } = uniform();
    const ends = 'kxx: 1e15 N/m, k_alpha: 1e13 N*m/rad';
    const stable = share =>
      resultOf(`${uniform({ ends, segment: `${EULER}, elements: 24, torque: ${share * 2.861 * Math.PI * EI} N*m` }).text}analysis modal {}`)
        .stable;
    assert.deepEqual([stable(0.995), stable(1.005)], [true, false]);
  });

  it("counts a free beam's rigid motions and lists its elastic modes at 4.730² and 7.853²", () => {
    for (const length of [0.01, 1, 30]) {
      const { text, beam } = uniform({ length, od: length / 40, ends: '', segment: EULER });
      const result = resultOf(`${text}analysis modal { modes: 4 }`);
      near(
        result.modes.map(mode => mode.wn),
        twice([4.730041, 7.853205].map(root => root ** 2 * beam)),
        1e-3,
      );
      assert.equal(result.rigidBodyModes, 4);
    }
  });

  it('lists the nutation Ω·Ip/It of a free spinning rotor, however slow', () => {
    const { text } = uniform({ ends: '', od: 0.1 });
    const ratio = 0.01 / 8 / (0.01 / 16 + 1 / 12);
    for (const speed of [1, 300]) {
      const { modes } = resultOf(`${text}analysis modal { speed: ${speed} rad/s, modes: 3 }`);
      near(modes[0].wn, ratio * speed, 1e-4);
      assert.deepEqual([modes.map(mode => mode.whirl), modes[0].logDec, modes[1].wn > 2000], [['forward', 'backward', 'forward'], 0, true]);
    }
  });

  it('gives a beam on one bearing the pinned-free 3.9266², in one plane only if the bearing acts in one', () => {
    const { text, beam } = uniform({ ends: '', segment: EULER });
    const on = bearing => resultOf(`${text}bearing pin at 0 { ${bearing} }\nanalysis modal { modes: 2 }`);
    const both = on('kxx: 1e14 N/m');
    const one = on('kxx: 1e14 N/m, kyy: 0');
    near(
      both.modes.map(mode => mode.wn),
      twice([3.926602 ** 2 * beam]),
      1e-3,
    );
    near(
      one.modes.map(mode => mode.wn),
      [3.926602 ** 2 * beam, 4.730041 ** 2 * beam],
      1e-3,
    );
    assert.deepEqual([both.rigidBodyModes, one.rigidBodyModes], [2, 3]);
  });

  it('finds the only two modes of a Jeffcott rotor, and says that there are no more', () => {
    const { text, wn, zeta } = jeffcott({ damping: 200 });
    const { result, notices } = outcomeOf(`${text}analysis modal {}`);
    near(
      result.modes.map(mode => mode.wn),
      [wn, wn],
      1e-8,
    );
    near(result.modes[0].logDec, (2 * Math.PI * zeta) / Math.sqrt(1 - zeta ** 2), 1e-8);
    assert.deepEqual([result.modes.map(mode => mode.whirl), notices.map(notice => notice.code)], [['none', 'none'], ['fewer-modes']]);
  });

  it('reports overdamped roots ωn·(ζ ± √(ζ² − 1)) apart, or lists them with max_damping 1', () => {
    for (const seal of ['', 'kyy: 1e-3 N/m']) {
      const { text, wn, zeta } = jeffcott({ damping: 8000, seal });
      const roots = twice([-1, 1].map(sign => wn * (zeta + sign * Math.sqrt(zeta ** 2 - 1))));
      const { modes, overdamped } = resultOf(`${text}analysis modal {}`);
      assert.equal(modes.length, 0);
      near(
        overdamped.map(root => root.wn),
        roots,
        1e-7,
      );
      near(frequencies(`${text}analysis modal { max_damping: 1 }`), roots, 1e-7);
    }
  });

  it('finds the four roots at ωn of a critically damped rotor, as two or four modes', () => {
    const { k, mass, wn } = jeffcott();
    const found = frequencies(`${jeffcott({ damping: 2 * Math.sqrt(k * mass) }).text}analysis modal { max_damping: 1 }`);
    assert.ok(found.length === 2 || found.length === 4);
    for (const root of found) near(root, wn, 1e-4);
  });

  it('finds every copy of a frequency that three equal shafts share', () => {
    const { text, beam } = uniform({ segment: EULER });
    const [material, ...rest] = text.split('\n');
    const shafts = [0, 1, 2].map(i => rest.join('\n').replace(/\b(main|left|right)\b/g, `$1${i}`)).join('\n');
    near(
      frequencies(`${material}\n${shafts}analysis modal { modes: 8 }`),
      [1, 1, 1, 1, 1, 1, 4, 4].map(n => n * Math.PI ** 2 * beam),
      1e-3,
    );
  });

  it('gives a rigid rotor its bounce, its gyroscopic split and its tilting stiffness', () => {
    const tilt = 2 * (1e6 * 0.04 + 3e4);
    const speed = 800;
    const conical = sign => sign * 0.2 * speed + Math.sqrt((0.2 * speed) ** 2 + 2 * tilt);
    const found = frequencies(`${rigidRotor('kxx: 1 MN/m, k_alpha: 30 kN*m/rad')}analysis modal { speed: ${speed} rad/s, modes: 4 }`);
    near(found, [Math.sqrt(1e5), Math.sqrt(1e5), conical(-1), conical(1)], 1e-6);
  });

  it('never hides a divergence that lies far above the modes asked for', () => {
    const { text } = uniform({ ends: 'kxx: 1 MN/m' });
    const model = `${text}disk d at 0.5 m { mass: 1000 kg }\nseal s at d { kxx: -1e15 N/m }\nanalysis modal { modes: 2 }`;
    const { stable, unstableAbove } = resultOf(model);
    assert.deepEqual([stable, unstableAbove[0].logDec, noticeOf(model, 'unstable').severity], [false, null, 'warning']);
    near(unstableAbove[0].wn, Math.sqrt(1e15 / 1000), 2e-3);
  });

  it('gives proportional damping ζ = α/2ω + βω/2, past the crowd of overdamped roots at 1/β', () => {
    const { text, beam } = uniform({ segment: `${EULER}, elements: 60, mass_damping: 20 rad/s, stiffness_damping: 2e-4 s` });
    const { modes } = resultOf(`${text}analysis modal { modes: 6 }`);
    const wn = twice([1, 4, 9].map(n => n * Math.PI ** 2 * beam));
    near(
      modes.map(mode => mode.wn),
      wn,
      1e-4,
    );
    near(
      modes.map(mode => mode.dampingRatio),
      wn.map(w => 10 / w + 1e-4 * w),
      1e-4,
    );
    assert.ok(resultOf(`${text}analysis modal { modes: 6 }`).overdamped.every(root => root.dampingRatio === 1 && root.wn >= 5000));
  });

  it('gives a rotor on a housing the two frequencies of a two-mass chain', () => {
    const { text, k, mass } = jeffcott();
    const housed = text.replace('1e15 N/m', '1e12 N/m, mount: base');
    const b = k / mass + (k + 2e6) / 30;
    const product = (k * 2e6) / (mass * 30);
    near(
      frequencies(`${housed}support base { mass: 30 kg, kxx: 2 MN/m }\nanalysis modal { modes: 4 }`),
      twice([-1, 1].map(sign => Math.sqrt((b + sign * Math.sqrt(b * b - 4 * product)) / 2))),
      1e-6,
    );
  });

  it('refuses a model in which rounding drowns the answer, and one that has no inertia to move', () => {
    const { text } = uniform({ ends: 'kxx: 1 kN/m', segment: EULER });
    const sliver = text.replace('shaft main {', 'shaft main { segment { length: 2 µm, od: 50 mm, material: alloy, shear: none },');
    const { result, notices } = outcomeOf(`${sliver}analysis modal {}`);
    assert.deepEqual([result, notices.at(-1).code], [undefined, 'ill-conditioned']);
    assert.ok(noticeOf(`${jeffcott().text.replace(/bearing.*\n/g, '')}analysis modal {}`, 'no-inertia'));
  });

  it('warns of a written mesh that is too coarse, at its segment', () => {
    const model = elements => `${uniform({ segment: `elements: ${elements}` }).text}analysis modal { modes: 8 }`;
    assert.deepEqual([noticeOf(model(2), 'coarse-mesh').source.line, noticeOf(model(20), 'coarse-mesh')], [2, undefined]);
  });
});

describe('modal, at the edges', () => {
  it('moves a disk that lies microns from a mesh point onto it', () => {
    const { text, k } = jeffcott({ shaft: 'elements: 2' });
    near(frequencies(`${text.replace('at main.mid', 'at 0.500003 m')}analysis modal { modes: 1 }`), [Math.sqrt(k / 10)], 1e-8);
  });

  it('keeps a rotor with kxy alone neutral: its matrices are triangular, so its roots are those without it', () => {
    const model = cross => `${uniform({ segment: 'elements: 8', ends: `kxx: 1 MN/m, kxy: ${cross} MN/m` }).text}analysis modal {}`;
    const { stable, modes, searchedUpTo } = resultOf(model(0.3));
    near(
      modes.map(mode => mode.wn),
      frequencies(model(0)),
      1e-6,
    );
    // Spinning, the gyroscopic terms couple the planes back, so only a search can tell.
    const spinning = resultOf(model(0.3).replace('modal {}', 'modal { speed: 100 rpm }'));
    assert.deepEqual([stable, searchedUpTo, spinning.searchedUpTo > modes[5].wn], [true, null, true]);
  });

  it('finds a slow rocking, √(3k/m) about a stiff bearing, among modes thousands of times faster', () => {
    const { text, density, area } = uniform({ length: 0.6, od: 0.1, ends: '', segment: 'rotary_inertia: false, elements: 120' });
    const bearings = 'bearing pin at 0 { kxx: 5 GN/m }\nbearing soft at main.end { kxx: 100 N/m, kyy: 400 N/m, kxy: 30 N/m }\n';
    near(frequencies(`${text}${bearings}analysis modal { modes: 1 }`), [Math.sqrt(300 / (0.6 * density * area))], 1e-4);
  });

  it('gives a repeated root no whirl, also where rounding parts it', () => {
    const { modes } = resultOf(`${uniform({ ends: 'kxx: 1 N/m' }).text}analysis modal {}`);
    assert.deepEqual(new Set(modes.map(mode => mode.whirl)), new Set(['none']));
  });

  it('refuses a torque on a shaft that is free to tilt', () => {
    assert.match(
      noticeOf(`${uniform({ ends: '', segment: 'torque: 1 kN*m' }).text}analysis modal {}`, 'not-supported').message,
      /free to tilt/,
    );
  });
});

describe('torsional and axial modes', () => {
  it('leave out a support that has no mass and no axial stiffness', () => {
    const { text, E, density } = uniform({ ends: 'kxx: 1 MN/m, mount: base' });
    const model = `${text}support base { mass: 0, kxx: 1 MN/m }\nanalysis modal { motion: axial, modes: 1 }`;
    near(frequencies(model), [Math.PI * Math.sqrt(E / density)], 1e-3);
  });

  it('are nπ·c/L for a free bar', () => {
    const { text, E, G, density } = uniform();
    for (const [motion, modulus] of [
      ['torsional', G],
      ['axial', E],
    ]) {
      near(
        frequencies(`${text}analysis modal { motion: ${motion}, modes: 3 }`),
        [1, 2, 3].map(n => n * Math.PI * Math.sqrt(modulus / density)),
        1e-3,
      );
    }
  });

  it('are √(k·(1/J₁ + 1/J₂)) for two inertias, with shafts and coupling in series', () => {
    const train = `material light { density: 0, E: 200 GPa, G: 80 GPa }
      shaft motor { segment { length: 0.5 m, od: 40 mm, material: light } }
      shaft pump { start: 0.6 m, segment { length: 0.5 m, od: 40 mm, material: light } }
      disk a at motor.start { mass: 30 kg, Ip: 2 kg*m^2, It: 1 kg*m^2 }
      disk b at pump.end { mass: 10 kg, Ip: 0.5 kg*m^2, It: 0.25 kg*m^2 }
      coupling c at motor.end { joins: pump.start, mass: 0, Ip: 0, It: 0, radial_stiffness: 1 MN/m, angular_stiffness: 2 kN*m/rad
        axial_stiffness: 3 MN/m, torsional_stiffness: 10 kN*m/rad }\n`;
    const series = (shaft, coupling) => 1 / (1 / shaft + 1 / coupling);
    near(
      frequencies(`${train}analysis modal { motion: torsional }`),
      [Math.sqrt(series((80e9 * Math.PI * 0.04 ** 4) / 32, 1e4) * 2.5)],
      1e-8,
    );
    near(frequencies(`${train}analysis modal { motion: axial }`), [Math.sqrt((series(200e9 * Math.PI * 0.0004, 3e6) * 4) / 30)], 1e-8);
    // The gap between the hubs must not stiffen the free train's rigid turning.
    assert.equal(resultOf(`${train}analysis modal { modes: 2 }`).rigidBodyModes, 4);
  });

  it('is √(k/m) for a mass on a thrust bearing', () => {
    const { text } = jeffcott();
    const shaft = (200e9 * Math.PI * 0.015 ** 2) / 0.5;
    near(
      frequencies(`${text}bearing thrust at 0 { kzz: 5 MN/m }\nanalysis modal { motion: axial }`),
      [Math.sqrt(1 / (1 / shaft + 1 / 5e6) / 10)],
      1e-8,
    );
  });
});

describe('a pair of equal modes', () => {
  it('is listed as x and then y whatever the rounding, so that a study of the first alone follows one mode', () => {
    for (let k = 1; k <= 12; k++) {
      const [{ shape }] = resultOf(`${uniform({ ends: `kxx: ${k} MN/m, cxx: 100 N*s/m` }).text}analysis modal { modes: 1 }`).modes;
      assert.ok(shape.y.re.every(value => value === 0) && shape.x.re.some(value => value === 1), `${k} MN/m`);
    }
  });
});
