/** The choices that an audit makes for the user: W, the cases, the probes' defaults, and which maxima are resonances. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fieldMachine } from './field-machine';
import { EULER, jeffcott, near, outcomeOf, resultOf } from './solving';

const rows = ({ checks }, item) => checks.filter(check => check.item === item);
const audit = (text, rest = '', speed = '600 rad/s to 800 rad/s') => resultOf(`${text}\nanalysis api617 { speed: ${speed}\n${rest} }`);
const planes = (result, type) => result.cases.filter(({ mode }) => mode.type === type).map(({ unbalances }) => unbalances);

/** Of each metre of these shafts. */
const PER_METRE = (7810 * Math.PI) / 400;
const shaft = (name, length, rest = '') =>
  `shaft ${name} { ${rest}\n segment { length: ${length} m, od: 100 mm, material: steel, ${EULER} } }\n`;
const SOFT = 'kxx: 5 MN/m, cxx: 2 kN*s/m';
const bearings = (on, places, rest = SOFT) => places.map((z, i) => `bearing ${on}${i} at ${z} m on ${on} { ${rest} }\n`).join('');
const PLAIN = shaft('main', 1) + bearings('main', [0, 1]);

describe("an audit's W", () => {
  const bendingMass = (text, on = 'main') => planes(audit(text), 'bending').find(([first]) => first.shaft === on)[0].mass;

  it("is the rotor's mass beside a thrust bearing, a dashpot, a clamping pair and a raised seat", () => {
    for (const more of ['kzz: 500 MN/m', 'cxx: 1 kN*s/m', SOFT, `${SOFT}, elevation: 0.3 mm`])
      near(bendingMass(`${PLAIN}bearing more at 0.97 m { ${more} }`), PER_METRE, 1e-9);
  });

  it('is 3/8 + 10/8 of a span for a beam continuous over two, however its seats are aligned', () => {
    const text = `${shaft('main', 2)}${bearings('main', [0, 2])}bearing middle at 1 m { ${SOFT}, elevation: 1 mm }`;
    const masses = audit(text).cases.map(({ unbalances }) => unbalances.reduce((sum, { mass }) => sum + mass, 0));
    assert.ok(
      masses.some(mass => Math.abs(mass / ((13 / 8) * PER_METRE) - 1) < 1e-4),
      String(masses),
    );
    assert.ok(masses.every(mass => mass <= 2.5 * PER_METRE));
  });

  it("is each spool's own mass, whichever the bearing between them is written on", () => {
    const spools = PLAIN + shaft('outer', 0.5, 'start: 0.2 m, speed_ratio: -1.5') + bearings('outer', [0.2]);
    for (const between of ['on outer { mount: main', 'on main { mount: outer'])
      near(bendingMass(`${spools}bearing between at 0.7 m ${between}, ${SOFT} }`), PER_METRE, 1e-9);
  });

  it('has half of a spacer on the overhang that carries it', () => {
    const joint = (at, joins) => `coupling at ${at} { joins: ${joins}, radial_stiffness: 1 GN/m }\n`;
    const train =
      shaft('main', 1.5) +
      bearings('main', [0, 1]) +
      shaft('spacer', 0.6, 'start: 1.5 m') +
      shaft('driver', 1, 'start: 2.1 m') +
      bearings('driver', [2.1, 3.1]) +
      joint('main.end', 'spacer.start') +
      joint('spacer.end', 'driver.start');
    const [{ z, mass }] = planes(audit(train), 'overhung').find(([first]) => first.shaft === 'main');
    near([z, mass], [1.5, (0.5 + 0.3) * PER_METRE], 1e-6);
  });

  it('is the whole of a cantilever, at its tip', () => {
    const result = audit(shaft('main', 1) + bearings('main', [0], 'kxx: 1 GN/m, k_alpha: 50 MN*m/rad'), 'probe tip at 1 m {}');
    near(
      planes(result, 'overhung')
        .flat()
        .map(({ z, mass }) => [z, mass]),
      [[1, PER_METRE]],
      1e-6,
    );
    assert.deepEqual(
      rows(result, 'separation margin').filter(({ status }) => status === 'not checked'),
      [],
    );
  });
});

describe("an audit's cases", () => {
  it('unbalance two overhangs in phase and opposed, each by its own mass', () => {
    const text = `${shaft('main', 1)}${bearings('main', [0.3, 0.8])}disk a at 0 { mass: 40 kg }\ndisk b at 1 m { mass: 25 kg }`;
    const found = planes(audit(text), 'overhung').sort((a, b) => a[1].phase - b[1].phase);
    near(
      found.map(each => each.map(({ z, phase, mass }) => [z, phase, mass])),
      [0, Math.PI].map(phase => [
        [0, 0, 40 + 0.3 * PER_METRE],
        [1, phase, 25 + 0.2 * PER_METRE],
      ]),
      1e-6,
      1,
    );
  });

  it("are not made for a skid's slow modes or for its driver, which is named as not audited", () => {
    const { text, probes, clearances, minimumSpeed, speed } = fieldMachine(3, { driver: true, housings: false });
    const analysis = `analysis api617 { speed: ${minimumSpeed} rad/s to ${speed} rad/s\n${clearances} }`;
    const { result, notices } = outcomeOf(text + probes + analysis);
    assert.ok(result.cases.every(({ mode, unbalances }) => mode.speed > 250 && unbalances[0].shaft === 'main'));
    assert.deepEqual([result.notAudited, notices.some(({ code }) => code === 'not-audited')], [['motor'], true]);
  });

  it('fail for an unstable shaft, audited or not', () => {
    const other = shaft('other', 1, 'start: 2 m') + bearings('other', [2, 3], 'kxx: 5 MN/m, kxy: 1 MN/m, kyx: -1 MN/m');
    const result = audit(PLAIN + other, 'probe p at 0 on main {}');
    assert.deepEqual([result.notAudited, rows(result, 'stability').map(({ status }) => status)], [['other'], ['fail']]);
  });

  it('find an instability that lies between the even samples', () => {
    const swirl = sign => `[0, 0, ${sign}90, 0, 0] kN/m`;
    const seal = `speed: [0, 612, 615, 618, 2000] rad/s, interpolation: linear, kxy: ${swirl('')}, kyx: ${swirl('-')}`;
    near(rows(audit(jeffcott({ damping: 200, seal }).text), 'stability')[0].speed, 615, 5e-3);
  });
});

describe("an audit's probes", () => {
  const sights = (text, rest) =>
    rows(audit(text, rest), 'vibration')
      .slice(0, rest.split('probe').length - 1)
      .map(row => row.relativeTo);
  const housed = `${shaft('main', 1)}support left { mass: 50 kg, kxx: 90 MN/m, cxx: 9 kN*s/m }\nsupport right { like: left }
    bearing a at 0 { ${SOFT}, mount: left }\nbearing b at 1 m { ${SOFT}, mount: right }\nbearing thrust at 0.1 m { kzz: 1 GN/m }\n`;

  it('read against the mount of the nearest journal, unless they say otherwise or sit on a support', () => {
    const probes = 'probe p at 0.1 m {}\nprobe q at 0.8 m {}\nprobe r at 0.8 m { relative_to: ground }\nprobe s at left {}';
    assert.deepEqual(sights(housed, probes), ['left', 'right', 'ground', 'ground']);
    const [clearance] = rows(audit(housed, 'probe p at 0 {}\nclearance c at 0.5 m { diametral: 1 mm }'), 'clearance');
    assert.deepEqual([clearance.angle, clearance.relativeTo], ['major', 'ground']);
  });

  it('read against a casing that ends before them, and do not audit the casing', () => {
    const cased =
      shaft('main', 1) +
      shaft('casing', 0.8, 'start: 0.1 m, speed_ratio: 0') +
      bearings('casing', [0.1, 0.9]) +
      bearings('main', [0.1, 0.9], `${SOFT}, mount: casing`);
    const probes = 'probe p at 0 on main {}\nprobe q at 0.2 m on main {}\nprobe r at 0.5 m on casing {}';
    assert.deepEqual(sights(cased, probes), ['casing', 'casing', 'ground']);
    assert.equal(audit(cased, 'probe p at 0 on main {}').notAudited, undefined);
  });

  // The vertical mode is at √((k + kyy)/m), and no x probe can see it.
  it('have the major axis judged where they see one direction only', () => {
    const rotor = jeffcott({ damping: 200, seal: 'kyy: 4.5 MN/m' });
    const [failed] = rows(audit(rotor.text, 'probe p at wheel { angle: 0 deg }'), 'separation margin').filter(row => row.status === 'fail');
    near(failed.speed, Math.sqrt((rotor.k + 4.5e6) / 10), 1e-3);
    assert.match(failed.subject, /p \(major axis\)$/);
    const pair = audit(rotor.text, 'probe p at wheel { angle: 0 deg }\nprobe q at wheel { angle: 90 deg }');
    assert.deepEqual(Object.keys(pair.cases[0].probes), ['p', 'q']);
  });

  // The conical mode of a rigid rotor is at √(6·k/m), with a node in the middle.
  it('at a node do not hide a critical speed', () => {
    const text = shaft('main', 1) + bearings('main', [0, 1], 'kxx: 1 MN/m, cxx: 200 N*s/m');
    const result = audit(text, 'probe p at 0.5 m {}', '280 rad/s to 350 rad/s');
    const [failed] = rows(result, 'separation margin').filter(row => row.status === 'fail');
    near(failed.speed, Math.sqrt(6e6 / PER_METRE), 0.01);
    assert.match(failed.note, /No probe shows/);
  });

  it('on one shaft of a coupled train leave the vibration of the other not checked', () => {
    const train =
      PLAIN +
      shaft('driver', 1, 'start: 1 m') +
      bearings('driver', [1, 2]) +
      'coupling at main.end { joins: driver.start, angular_stiffness: 1 kN*m/rad }';
    const result = audit(train, 'probe p at 0 on main {}\nclearance c at 0.5 m on main { diametral: 1 mm }', '50 rad/s to 100 rad/s');
    assert.deepEqual(
      [result.verdict, result.checks.filter(({ status }) => status !== 'pass').map(({ item, subject }) => [item, subject])],
      ['not checked', [['vibration', 'driver']]],
    );
  });
});

describe("an audit's amplification factor", () => {
  // The half-power points of r²/√((1 − r²)² + (2ζr)²).
  it('follows the curve beyond the speeds searched for a half-power point', () => {
    const { text, wn, zeta } = jeffcott({ damping: 800 });
    const peak = wn / Math.sqrt(1 - 2 * zeta ** 2);
    const [low, high] = [1, -1].map(sign => wn / Math.sqrt(1 - 2 * zeta ** 2 + sign * 2 * zeta * Math.sqrt(1 - zeta ** 2)));
    const [row] = rows(audit(text, 'probe p at wheel {}', `100 rad/s to ${0.75 * peak} rad/s`), 'separation margin');
    near(row.amplificationFactor, peak / (high - low), 1e-3);
    assert.match(row.note, /followed/);
  });

  it('is a bound, and needs no margin, on the flat curve of the compressor template', () => {
    const text = readFileSync('extension/media/templates/3-compressor.rotor', 'utf8')
      .replace('8000 rpm to 10500 rpm', '8000 rpm to 14500 rpm')
      .replace(/analysis campbell.*/, '');
    const result = resultOf(text);
    const hump = rows(result, 'separation margin').find(({ speed }) => speed > 1500);
    assert.deepEqual([result.verdict, hump.amplificationSource, hump.limit], ['pass', 'bound', null]);
  });

  // ζ = c/(2·√(k·m)) in each plane; the lower peak is the horizontal mode's, beside the higher vertical one.
  it('stays critical for a sharp peak beside a higher one', () => {
    const { text, wn } = jeffcott({ damping: 100, seal: 'kyy: 55 kN/m, cyy: 40 N*s/m' });
    const [row] = rows(audit(text, 'probe p at wheel {}', `100 rad/s to ${1.01 * wn} rad/s`), 'separation margin');
    near(row.speed, wn, 5e-3);
    assert.ok(row.status === 'fail' && row.amplificationFactor > 10 && row.amplificationFactor <= (wn * 10) / 100 + 1e-6);
  });

  it("is not judged at a table's corner, far from any mode", () => {
    const seal = 'speed: [0, 650, 700, 750, 3000] rad/s, interpolation: linear, kxx: [40, 40, 15, 40, 40] MN/m';
    const result = audit(jeffcott({ damping: 200, seal }).text, 'probe p at wheel {}');
    near(
      result.cases[0].unjudged.map(({ speed }) => speed),
      [700],
      1e-3,
    );
    assert.deepEqual(
      rows(result, 'separation margin').map(({ status }) => status),
      ['pass'],
    );
  });
});
