import assert from 'node:assert/strict';
import { denseRoots } from './dense';
import { jeffcott, jobOf, near, outcomeOf, resultOf } from './solving';

const level = (rest, seals = '[damper]') => `analysis stability { speed: 6000 rpm, level1_seals: ${seals}, region: A, points: 3, ${rest} }`;

/** Lightly damped, with ten modes below the Jeffcott rotor's. */
const SLOW_SHAFT = `shaft idler { material: steel, start: 2 m, speed_ratio: 0.01, segment { length: 5 m, od: 12 mm } }
  bearing idler_left at idler.start { kxx: 1 MN/m, kyy: 2 MN/m, cxx: 10 N*s/m }
  bearing idler_right at idler.end { like: idler_left }\n`;

describe('the search for unstable roots', () => {
  // A Jeffcott rotor is unstable once kxy = −kyx passes c·ωn.
  const whirling = share => {
    const q = share * 300 * jeffcott().wn;
    return jeffcott({ damping: 300, seal: `kxy: ${q} N/m, kyx: ${-q} N/m` }).text;
  };

  for (const [speed, why] of [
    ['6000 rpm', 'up to 1.5 times the speed'],
    ['100 rpm', "past each shaft's first mode"],
  ]) {
    it(`goes ${why}, behind a crowd of slower modes`, () => {
      const modal = share => resultOf(`${whirling(share)}${SLOW_SHAFT}analysis modal { speed: ${speed}, modes: 1 }`);
      const [below, above] = [0.99, 1.01].map(modal);
      assert.deepEqual([below.stable, above.stable], [true, false]);
      near(above.unstableAbove[0].wd, jeffcott().wn, 1e-3);
      assert.ok(below.searchedUpTo >= jeffcott().wn * (1 - 1e-3));
    });
  }

  it('finds it too when the damping limit leaves fewer modes than were asked for', () => {
    assert.equal(resultOf(`${whirling(1.01)}analysis modal { speed: 6000 rpm, modes: 6, max_damping: 0 }`).stable, false);
  });

  it('leaves the undamped roots of each plane to a stiffness that couples one way only', () => {
    // A block-triangular matrix has the eigenvalues of its diagonal blocks.
    const model = (k, cross) => `shaft main { material: steel, segment { length: 1.5 m, od: 50 mm, elements: 12 } }
      disk d at 0.5 m { od: 280 mm, width: 70 mm, material: steel }
      bearing a at 0 m { kxx: ${k} MN/m, ${cross} }
      bearing b at 1.5 m { like: a }
      analysis modal { modes: 10 }`;
    for (const k of [0.3, 3, 30, 300]) {
      const plain = resultOf(model(k, '')).modes.map(mode => mode.wn);
      for (const cross of [`kxy: ${0.3 * k} MN/m`, `kyx: ${-2 * k} MN/m`]) {
        const { modes, stable } = resultOf(model(k, cross));
        assert.ok(stable && modes.every(mode => mode.logDec === 0), `${k}, ${cross}`);
        near(
          modes.map(mode => mode.wn),
          plain,
          1e-4,
        );
      }
    }
  });
});

describe('Level I in a train', () => {
  const rotor = jeffcott({ damping: 300 });
  const alone = () => resultOf(rotor.text + level('cross_coupling: 10 kN/m'));

  it("lists another shaft's lightly damped modes, and does not judge them", () => {
    const result = resultOf(rotor.text + SLOW_SHAFT + level('cross_coupling: 10 kN/m'));
    near([result.Q0, result.deltaA, result.levelTwo.logDec], [300 * rotor.wn, alone().deltaA, alone().deltaA], 1e-5);
    assert.equal(result.verdict, 'pass');
    assert.deepEqual(
      result.levelOneRoots.filter(root => root.judged).map(root => root.body),
      ['main'],
    );
    assert.ok(result.levelOneRoots.filter(root => root.body === 'idler' && root.logDec < 0.1).length > 8);
  });

  it('takes the shaft with the seals for the compressor, wherever it is written, and says so', () => {
    const { result, notices } = outcomeOf(SLOW_SHAFT + rotor.text + level('cross_coupling: 10 kN/m'));
    assert.deepEqual(result.appliedAt, [{ shaft: 'main', z: 0.5, share: 1 }]);
    assert.match(notices.find(notice => notice.code === 'assumed-place').message, /mid-span of main/);
  });

  it('fails on an unstable mode of another shaft', () => {
    const whirling = SLOW_SHAFT.replace('kyy: 2 MN/m', 'kxy: 50 kN/m, kyx: -50 kN/m');
    const result = resultOf(rotor.text + whirling + level('cross_coupling: 10 kN/m'));
    assert.deepEqual([result.verdict, result.Q0], ['fail', 0]);
    assert.equal(result.levelTwo.roots.find(root => root.judged).body, 'idler');
  });

  it("does not judge a lightly damped casing's mode", () => {
    const casing = 'support casing { mass: 2000 kg, kxx: 10 MN/m, cxx: 1 kN*s/m }\n';
    const text =
      casing + rotor.text.replace('kxx: 1e15 N/m', 'kxx: 1e12 N/m, mount: casing').replace('cxx: 300', 'mount: casing, cxx: 300');
    const result = resultOf(text + level('cross_coupling: 10 kN/m'));
    const [slowest] = result.levelOneRoots;
    assert.deepEqual([slowest.body, slowest.judged, slowest.logDec < 0.1, result.verdict], ['casing', false, true, 'pass']);
    // A casing of 200 times the rotor's mass is nearly the ground to it.
    near(result.deltaA, alone().deltaA, 0.01);
  });

  it('puts Q in the heavier span of three bearings, not on the middle one', () => {
    const text = `shaft main { material: steel, segment { length: 2 m, od: 60 mm } }
      disk wheel at 1.5 m { mass: 80 kg }
      ${[0, 1, 2].map(z => `bearing b${z} at ${z} m { kxx: 20 MN/m, cxx: 20 kN*s/m }`).join('\n')}\n`;
    assert.equal(resultOf(text + level('cross_coupling: 10 kN/m', '[]')).appliedAt[0].z, 1.5);
  });

  it('says how far Q0 was sought where Q acts on a rigid bearing, and goes past 10·Q_A', () => {
    const result = resultOf(rotor.text + level('cross_coupling: 100 MN/m, applied_at: left, rules { cross_coupling_span: 1 }'));
    assert.equal(result.Q0, null);
    assert.ok(result.soughtUpTo >= 1e9);
    assert.match(result.checks[0].note, /No root turns unstable up to Q = 10·Q_A/);
  });
});

describe('Level II', () => {
  const { wn } = jeffcott();
  // A dashpot written as a bearing: Q0 = c·ωn, and the model has no seal.
  const unsealed = jeffcott({ damping: 300 }).text.replace('seal damper', 'bearing damper');
  const at = (share, more = '') => resultOf(unsealed + more + level(`cross_coupling: ${share * 300 * wn} N/m, applied_at: wheel`, '[]'));

  it('is not checked without a seal when Level I asks for it, unless the rotor is unstable', () => {
    assert.deepEqual(
      [0.1, 0.6, 0.9, 1.1].map(share => at(share).verdict),
      ['pass', 'not checked', 'not checked', 'fail'],
    );
  });

  it("counts neither another shaft's seal nor one with no radial coefficient", () => {
    assert.equal(at(0.6, `${SLOW_SHAFT}seal other at idler.mid { cxx: 10 N*s/m }\n`).verdict, 'not checked');
    assert.equal(at(0.6, 'seal face at wheel { kzz: 1 MN/m }\n').verdict, 'not checked');
  });

  it('lists its sources', () => {
    const { verdict, levelTwo } = at(0.6, 'seal eye at wheel { cxx: 100 N*s/m }\n');
    assert.equal(verdict, 'pass');
    assert.deepEqual(
      levelTwo.sources.map(({ kind, name }) => `${kind} ${name}`),
      ['bearing left', 'bearing right', 'bearing damper', 'seal eye', 'given cross_coupling'],
    );
  });

  it('judges a higher mode that only the seals drive', () => {
    // Swirl at the quarter points, and damping in the middle, where the second mode has its node.
    const text = `shaft main { material: steel, segment { length: 2 m, od: 50 mm, elements: 8 } }
      bearing a at 0 m { kxx: 5 MN/m, cxx: 2 kN*s/m }
      bearing b at 2 m { like: a }
      bearing damper at 1 m { cxx: 1 kN*s/m }
      seal left at 0.5 m { kxy: 80 kN/m, kyx: -80 kN/m }
      seal right at 1.5 m { like: left }
      seal middle at 1 m { cxx: 1 kN*s/m }\n`;
    const result = resultOf(text + level('cross_coupling: 1 N/m, applied_at: 1 m', '[]'));
    const roots = denseRoots(jobOf(text).machine, 200 * Math.PI, 500).filter(root => root.wd > 0 && root.wn < 900);
    const least = Math.min(...roots.map(root => (2 * Math.PI * root.dampingRatio * root.wn) / root.wd));
    assert.ok(least > 0 && least < 0.1 && result.deltaA > 0.1, `${least}, ${result.deltaA}`);
    near(result.levelTwo.logDec, least, 1e-3);
    assert.equal(result.verdict, 'fail');
  });
});
