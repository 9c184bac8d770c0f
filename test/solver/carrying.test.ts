import assert from 'node:assert/strict';
import fc from 'fast-check';
import { staticReactions } from '../../solver/assembly/statics';
import { bearingModel } from '../../solver/assembly/bearing-models';
import { holds, machines, machineText } from './random-machine';
import { jeffcott, jobOf, near, noticeOf, outcomeOf, resultOf } from './solving';

const g = 9.80665;
const EI = (200e9 * Math.PI * 0.03 ** 4) / 64;
const BEAM = `material light { density: 0, E: 200 GPa, poisson: 0.3 }
  shaft main { segment { length: 1 m, od: 30 mm, material: light, shear: none } }\n`;
const JOURNAL = 'type: short_journal, diameter: 80 mm, length: 32 mm, radial_clearance: 70 µm, viscosity: 15 mPa*s';
const sum = values => Object.values<number>(values).reduce((total, value) => total + value, 0);
const at = (result, values, z) => values[result.z.findIndex(other => Math.abs(other - z) < 1e-9)];

describe('what carries the rotor', () => {
  for (const part of ['kzz: 600 MN/m', 'cxx: 1 kN*s/m', 'kxx: -1 kN/m', 'kxx: 1 MN/m, kyy: 0']) {
    it(`puts no weight on a bearing with only ${part}`, () => {
      const text = `${jeffcott().text}bearing extra at 0.8 m { ${part} }\n`;
      for (const bearings of ['rigid', 'flexible']) {
        near(Object.values(resultOf(`${text}analysis static { bearings: ${bearings} }`).reactions), [5 * g, 5 * g, 0], 1e-7);
      }
    });
  }

  it('leaves the map and the bow of a rotor alone when a thrust bearing is added', () => {
    const text = `${BEAM}disk w at 0.4 m { mass: 10 kg }\nbearing a at 0 { kxx: 1 MN/m }\nbearing b at 0.8 m { like: a }\n`;
    for (const [analysis, read] of [
      ['ucs { stiffness: 1 kN/m to 1 GN/m, modes: 1 }', result => result.curves[0].wn],
      ['unbalance_response { speed: [50] rad/s, bow at w { offset: 20 µm }, probe p at 0.2 m {} }', result => result.probes.p.amplitude],
    ] as const) {
      const [plain, thrust] = ['', 'bearing t at 1 m { kzz: 1 GN/m }\n'].map(more => read(resultOf(`${text}${more}analysis ${analysis}`)));
      near(thrust, plain, 1e-7);
    }
  });

  it("takes a bearing without coefficients as a support, but gives it a journal's load only if the rotor needs it", () => {
    const text = `${BEAM}disk at 0.5 m { mass: 10 kg }\nbearing a at 0 { ${JOURNAL} }\nbearing bare at 0.8 m {}\n`;
    near(resultOf(`${text}analysis static {}`).reactions.bare, (10 * g * 0.5) / 0.8, 1e-9);
    near(staticReactions(jobOf(text).machine).get('a'), (10 * g * 0.3) / 0.8, 1e-9);
    near(staticReactions(jobOf(`${text}bearing b at 1 m { like: a }`).machine).get('a'), 5 * g, 1e-9);
  });

  it('holds a cantilever by one bearing: WL³/3EI + WL²/k, with each plane on its own k in the map', () => {
    const text = `${BEAM}disk at 1 m { mass: 10 kg }
      bearing root at 0 { kxx: 1e12 N/m, speed: [100, 200] rad/s, k_alpha: [20, 40] kN*m/rad, k_beta: 5 kN*m/rad }\n`;
    const give = k => 1 / (3 * EI) + 1 / k;
    const still = resultOf(`${text}analysis static {}`);
    near([still.deflection.at(-1), still.reactionMoments.root, still.moment[0]], [-10 * g * give(2e4), 10 * g, -10 * g], 1e-8);
    near(resultOf(`${text}analysis static { speed: 150 rad/s }`).deflection.at(-1), -10 * g * give(3e4), 1e-8);
    const map = resultOf(`${text}analysis ucs { stiffness: 1 MN/m to 1e13 N/m, points: 3, modes: 1 }`);
    near(
      [map.curves[0].wn[2], map.horizontalCurves[0].wn[2]],
      [2e4, 5e3].map(k => (10 * give(k)) ** -0.5),
      1e-6,
    );
    assert.match(map.notes.join(), /k_beta/);
  });

  it('says that a map grounds a bearing between shafts', () => {
    const text = `${jeffcott().text}shaft outer { segment { length: 0.2 m, od: 60 mm, id: 50 mm, material: steel } }
      bearing between at outer.end { kxx: 1 MN/m, mount: main }\nanalysis ucs { stiffness: 1 MN/m to 1 GN/m, modes: 1 }`;
    assert.match(noticeOf(text, 'grounded-bearing').message, /between\.$/);
  });
});

describe('static forces and elevations', () => {
  it("bends both planes by FL³/48EI, and leaves the top level's forces out", () => {
    const { text, k } = jeffcott();
    const result = resultOf(`${text}force at wheel { y: 1 MN }\nanalysis static { force at wheel { x: 300 N, y: -200 N } }`);
    const { horizontal } = result;
    near([at(result, result.deflection, 0.5), at(result, horizontal.deflection, 0.5)], [(-200 - 10 * g) / k, 300 / k], 1e-8);
    near([horizontal.reactions.left, at(result, horizontal.moment, 0.5)], [-150, -75], 1e-8);
    const plain = resultOf(`${text}force at wheel { x: 1 MN }\nanalysis static {}`);
    assert.deepEqual([plain.horizontal, plain.forces], [undefined, undefined]);
  });

  it('loads a raised middle bearing by e/(L³/48EI), or in series with the springs', () => {
    const text = `${BEAM}bearing a at 0 { kxx: 1 MN/m }\nbearing c at 1 m { like: a }\nbearing b at 0.5 m { like: a, elevation: 1 mm }\n`;
    near(resultOf(`${text}analysis static {}`).reactions.b, 48 * EI * 1e-3, 1e-8);
    near(staticReactions(jobOf(text).machine).get('b'), 48 * EI * 1e-3, 1e-8);
    near(resultOf(`${text}analysis static { bearings: flexible }`).reactions.b, 1e-3 / (1 / (48 * EI) + 1.5e-6), 1e-8);
    assert.match(
      noticeOf(`${text}bearing d at b { like: a }\nanalysis static {}`, 'not-supported').message,
      /b and d .* different heights/,
    );
  });

  it('refuses a sideways force on bearings that are free that way', () => {
    const text = `${BEAM}bearing a at 0 { kyy: 1 MN/m }\nbearing b at 1 m { like: a }\n`;
    near(resultOf(`${text}analysis static { force at 0.5 m { y: -2 N } }`).reactions.a, 1, 1e-8);
    assert.match(noticeOf(`${text}analysis static { force at 0.5 m { x: 2 N } }`, 'not-supported').message, /in x/);
  });
});

describe('static on flexible bearings', () => {
  const pair = (bearing, speed = 0) =>
    resultOf(`${BEAM}disk at 0.5 m { mass: 100 kg }
    bearing a at 0 { ${bearing} }\nbearing b at 1 m { like: a }\nsupport casing { mass: 50 kg, kxx: 10 MN/m }
    analysis static { bearings: flexible, speed: ${speed} rad/s }`);

  it("moves by K⁻¹·F on a cross-coupled table, on top of its support's sag", () => {
    const result = pair('speed: [100, 300] rad/s, kxx: [1, 3] MN/m, kyy: 4 MN/m, kxy: 1 MN/m, kyx: -3 MN/m, mount: casing', 200);
    const sag = (-150 * g) / 1e7;
    near(
      [result.supportDeflections.casing, result.deflection[0] - sag, result.horizontal.deflection[0]],
      [sag, (-100 * g) / 11e6, (50 * g) / 11e6],
      1e-8,
    );
  });

  it("sets a journal where Ocvirk's film carries it, on the side that it turns to", () => {
    const e = 0.6,
      q = 1 - e * e;
    const speed = (50 * g * 8 * 70e-6 ** 2 * q * q) / (0.08 * 0.015 * 0.032 ** 3 * e * Math.sqrt(Math.PI ** 2 * q + 16 * e * e));
    const angle = Math.atan((Math.PI * Math.sqrt(q)) / (4 * e));
    for (const sense of [1, -1]) {
      const { deflection, horizontal, eccentricities } = pair(JOURNAL, sense * speed);
      near(
        [eccentricities.a, deflection[0] / 70e-6, horizontal.deflection[0] / 70e-6],
        [e, -e * Math.cos(angle), sense * e * Math.sin(angle)],
        1e-6,
      );
    }
    assert.ok(
      noticeOf(
        `${BEAM}bearing a at 0 { ${JOURNAL} }\nbearing at 1 m { like: a }\nanalysis static { bearings: flexible }`,
        'journal-at-rest',
      ),
    );
  });

  it("has the dynamic stiffness as the slope of each type's steady law", () => {
    const journal = { type: 'short_journal', diameter: 0.08, length: 0.032, radialClearance: 7e-5, viscosity: 0.015 } as const;
    const ball = { type: 'ball', balls: 9, ballDiameter: 0.01, contactAngle: 0.2 } as const;
    for (const geometry of [journal, ball, { type: 'roller', rollers: 12, rollerLength: 0.01, contactAngle: 0 } as const]) {
      const { kxx, kxy, kyx, kyy } = bearingModel(geometry).coefficients(1000, 300);
      const [less, more] = [999.5, 1000.5].map(load => bearingModel(geometry).offset([0, load], 300));
      const [x, y] = [0, 1].map(k => less[k] - more[k]);
      near([kxx * x + kxy * y, kyx * x + kyy * y], [0, 1], 1e-5, 1);
    }
  });

  it("warns with both figures where a type's load is indeterminate, and not once it is written", () => {
    const text = more => `${BEAM}disk at 0.25 m { mass: 20 kg }\nbearing a at 0 { kxx: 1e13 N/m }\nbearing soft at 0.5 m { kxx: 1e-3 N/m }
      bearing b at 1 m { type: ball, balls: 9, ball_diameter: 10 mm, ${more} }\nanalysis modal { modes: 2 }`;
    // −3W/32 by the three-moment equation, and W/4 by the lever.
    assert.match(noticeOf(text(''), 'indeterminate-loads').message, /b carries -18.39 N if rigid, and 49.03 N if flexible/);
    assert.equal(noticeOf(text('load: 50 N'), 'indeterminate-loads'), undefined);
  });

  it('settles any row of journals, raised and pulled, in equilibrium and inside their clearances', () => {
    const journal = fc.record({ lift: fc.integer({ min: -300, max: 300 }), rolling: fc.boolean() });
    const spec = fc.record({
      row: fc.array(journal, { minLength: 2, maxLength: 6 }),
      od: fc.integer({ min: 60, max: 200 }),
      speed: fc.constantFrom(-900, 5, 50, 300, 3000),
      pull: fc.integer({ min: -5000, max: 5000 }),
    });
    holds(40, spec, ({ row, od, speed, pull }) => {
      const bearings = row.map(
        ({ lift, rolling }, i) =>
          `bearing b${i} at ${0.1 + 0.5 * i} m { ${rolling ? 'type: ball, balls: 9, ball_diameter: 15 mm' : JOURNAL}, elevation: ${lift} µm }`,
      );
      const result = resultOf(`shaft main { material: steel, segment { length: 2.8 m, od: ${od} mm } }\n${bearings.join('\n')}
        analysis static { bearings: flexible, speed: ${speed} rad/s, force at 0 { x: ${pull} N } }`);
      const weight = result.shaftWeights.main;
      near([sum(result.reactions), sum(result.horizontal?.reactions ?? {})], [weight, -pull], 1e-5, weight + Math.abs(pull));
      for (const [name, ratio] of Object.entries(result.eccentricities ?? {})) {
        const i = Number(name.slice(1)),
          [x, y] = [result.horizontal, result].map(plane => at(result, plane.deflection, 0.1 + 0.5 * i));
        near(Math.hypot(x, y - row[i].lift * 1e-6) / 70e-6, ratio, 1e-5, 1);
      }
    });
  });

  it('gives any machine with two bearings to a shaft the reactions of rigid ones', () => {
    holds(25, machines, spec => {
      const [rigid, flexible] = ['rigid', 'flexible'].map(kind => outcomeOf(`${machineText(spec)}analysis static { bearings: ${kind} }`));
      if (!flexible.result) return assert.equal(flexible.notices[0].code, 'ill-conditioned');
      const wanted = Object.values<number>(rigid.result.reactions);
      near(Object.values(flexible.result.reactions), wanted, 1e-3, Math.max(...wanted.map(Math.abs)));
    });
  });
});

describe('the bending moment under unbalance', () => {
  const response = (segment, ratio) =>
    resultOf(`material light { density: 0, E: 200 GPa, poisson: 0.3 }
    shaft main { speed_ratio: ${ratio}, segment { length: 1 m, od: 30 mm, material: light, ${segment} } }
    disk w at 0.25 m { mass: 10 kg, Ip: 0.4 kg*m^2, It: 0.2 kg*m^2 }
    bearing a at 0 { kxx: 1 MN/m, cxx: 100 N*s/m }\nbearing b at 1 m { like: a }
    analysis unbalance_response { speed: [400] rad/s, unbalance at w { magnitude: 500 g*mm } }`);

  for (const [segment, ratio] of [
    ['', 1],
    ['', -1.5],
    ['elements: 200', 1],
    ['stiffness_damping: 1 ms, internal_damping: 1 ms', -1.5],
  ]) {
    it(`is each bearing's force times its arm, on both sides of a disk (${segment}, ratio ${ratio})`, () => {
      const {
        stations,
        shapes: [{ x, moment, momentSteps }],
      } = response(segment, ratio);
      const force = i => Math.hypot(1e6, 100 * 400 * Number(ratio)) * Math.hypot(x.re.at(i), x.im.at(i));
      near(
        moment,
        stations.z.map(z => (z < 0.25 - 1e-9 ? force(0) * z : force(-1) * (1 - z))),
        1e-5,
        Math.max(...moment),
      );
      assert.equal(momentSteps.length, 1);
      near([stations.z[momentSteps[0].station], momentSteps[0].left], [0.25, force(0) * 0.25], 1e-5);
    });
  }
});
