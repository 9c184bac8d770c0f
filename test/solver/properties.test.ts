import assert from 'node:assert/strict';
import fc from 'fast-check';
import { massProperties } from '../../solver/model/mass';
import { solve } from '../../solver/solve';
import { denseResponse, denseRoots } from './dense';
import { holds, machines, machineText } from './random-machine';
import { jobOf, near, resultOf } from './solving';

/** A result, or nothing if the solver refuses a model whose stiffnesses span more than doubles can hold. */
function resultUnlessRefused(job) {
  const { result, notices } = solve(job);
  fc.pre(!notices.some(({ code }) => code === 'ill-conditioned'));
  assert.ok(result, notices.map(notice => notice.message).join('\n'));
  return result;
}

/** A 1e15 N/m bearing between two bodies that stand on 1e3 N/m leaves four digits, in the dense solve as well. */
function precision({ first, second, support }) {
  const all = [first, second].flatMap(shaft => shaft?.bearings.map(({ k }) => k) ?? []).concat(support?.k ?? []);
  return 1e-6 + (2e-15 * Math.max(1e11, ...(second || support ? all : []))) / Math.min(...all);
}

describe('random machines', function () {
  this.timeout(0);

  it('have no mode missed, doubled or invented, against a dense solve', () => {
    holds(60, fc.tuple(machines, fc.integer({ min: 1, max: 10 }), fc.constantFrom(0.7, 0.7, 0.3, 1)), ([spec, count, maxDamping]) => {
      const job = jobOf(`${machineText(spec)}analysis modal { speed: ${spec.speed} rad/s, modes: ${count}, max_damping: ${maxDamping} }`);
      const { modes } = resultUnlessRefused(job);
      const tolerance = precision(spec);
      const dense = denseRoots(job.machine, spec.speed, Math.sqrt(modes[0].wn * modes.at(-1).wn)).filter(
        root => root.dampingRatio <= maxDamping,
      );
      // Whether a pair of roots this near the real axis is one mode or two is beyond the dense solve.
      fc.pre(![...modes, ...dense.slice(0, count)].some(({ wd, wn }) => wd > 0 && wd < 1e-7 * wn));
      near(
        modes.map(mode => mode.wn),
        dense.slice(0, count).map(root => root.wn),
        tolerance,
      );
      for (const { wn, dampingRatio } of modes) {
        assert.ok(
          dense.some(root => Math.abs(root.wn / wn - 1) <= tolerance && Math.abs(root.dampingRatio - dampingRatio) <= tolerance),
          `${wn}, ${dampingRatio}`,
        );
      }
    });
  });

  it('have the modes of a dense solve when free, massless or damped in the shaft', () => {
    const edits = {
      free: text => text.replace(/^bearing.*$/gm, ''),
      hinged: text => text.replace(/^bearing b.1.*$/gm, ''),
      massless: text =>
        `material steel { density: 0, E: 211 GPa, G: 81.2 GPa }\n${text}${[0, 1, 2]
          .map(node => `disk m${node} at node ${node} on s0 { mass: ${node + 3} kg }\n`)
          .join('')}`,
      damped: text => text.replaceAll('material: steel,', 'material: steel, internal_damping: 2e-5 s, mass_damping: 3 rad/s,'),
    };
    holds(40, fc.tuple(machines, fc.constantFrom(...Object.keys(edits))), ([full, edit]) => {
      const spec = edit === 'damped' ? full : { ...full, second: undefined, seal: undefined };
      const job = jobOf(`${edits[edit](machineText(spec))}analysis modal { speed: ${spec.speed} rad/s, modes: 4 }`);
      // The dense solve blurs each zero root into one of about 0.1 rad/s.
      const least = edit === 'free' || edit === 'hinged' ? 10 : 0;
      const found = resultUnlessRefused(job)
        .modes.map(mode => mode.wn)
        .filter(wn => wn > least);
      fc.pre(found.length > 0);
      const dense = denseRoots(job.machine, spec.speed, Math.sqrt(found[0] * found.at(-1))).filter(
        root => root.dampingRatio <= 0.7 && root.wn > least,
      );
      near(
        found,
        dense.slice(0, found.length).map(root => root.wn),
        precision(spec) + (least ? 1e-4 : 0),
      );
    });
  });

  it('have modes within 0.1 % of their converged values on the automatic mesh', () => {
    holds(10, fc.tuple(machines, fc.integer({ min: 1, max: 10 })), ([spec, count]) => {
      const [automatic, coarse, fine] = ['', ', elements: 40', ', elements: 80'].map(mesh =>
        resultUnlessRefused(
          jobOf(`${machineText(spec).replace(/, elements: \d/g, mesh)}analysis modal { speed: ${spec.speed} rad/s, modes: ${count} }`),
        ).modes.map(mode => mode.wn),
      );
      // Richardson's extrapolation, for an error that falls as h².
      near(
        automatic,
        fine.map((wn, i) => wn + (wn - coarse[i]) / 3),
        1e-3,
      );
    });
  });

  it('give the same modes in other units, in another order of blocks, and end for end', () => {
    holds(25, machines, spec => {
      const modesOf = form => resultUnlessRefused(jobOf(`${machineText(spec, form)}analysis modal { speed: ${spec.speed} rad/s }`)).modes;
      const plain = modesOf({});
      for (const other of [{ us: true }, { reversed: true }, { mirrored: true }].map(modesOf)) {
        near(
          other.map(mode => mode.wn),
          plain.map(mode => mode.wn),
          precision(spec),
        );
        near(
          other.map(mode => mode.dampingRatio).sort((a, b) => a - b),
          plain.map(mode => mode.dampingRatio).sort((a, b) => a - b),
          precision(spec),
          1,
        );
      }
    });
  });

  it('have reactions that balance the weight and its moment', () => {
    holds(40, machines, spec => {
      const job = jobOf(`${machineText(spec)}analysis static {}`);
      const { reactions } = resultOf(`${machineText(spec)}analysis static {}`);
      const { mass, centerOfGravity } = massProperties(job.machine);
      const grounded = job.machine.bearings.filter(({ kind, mount }) => kind === 'bearing' && !mount?.shaft);
      near(
        grounded.reduce((sum, { name }) => sum + reactions[name], 0),
        9.80665 * mass,
        1e-8,
      );
      near(
        grounded.reduce((sum, { name, at }) => sum + reactions[name] * at.z, 0),
        9.80665 * mass * centerOfGravity,
        1e-8,
      );
    });
  });

  it('have critical speeds that do not depend on the grid, and that a dense solve confirms', () => {
    holds(12, fc.tuple(machines, fc.integer({ min: 2, max: 60 })), ([spec, points]) => {
      const text = machineText(spec);
      const range = 'speed: 0 rad/s to 1500 rad/s, harmonics: [0.5, 1]';
      const job = jobOf(`${text}analysis critical_speeds { ${range} }`);
      const speedsOf = ({ criticalSpeeds }, harmonic) =>
        criticalSpeeds.filter(critical => critical.harmonic === harmonic).map(critical => critical.speed);
      const plain = resultUnlessRefused(job);
      const other = resultUnlessRefused(jobOf(`${text}analysis campbell { ${range}, points: ${points}, modes: 3 }`));
      for (const harmonic of [0.5, 1]) near(speedsOf(other, harmonic), speedsOf(plain, harmonic), 1e-4 + precision(spec));
      for (const { speed, wd } of plain.criticalSpeeds.filter((_, i) => i % 4 === 0)) {
        assert.ok(
          denseRoots(job.machine, speed, wd).some(root => Math.abs(root.wd / wd - 1) < 1e-4 + precision(spec)),
          `no root at ${speed}`,
        );
      }
      // With little damping, each mode that ends below the 1× line has crossed it once more than it has come back.
      const ends = [0, 1500].map(speed => denseRoots(job.machine, speed, 500).filter(root => root.wn < 3000));
      if (ends.flat().every(root => Math.abs(root.dampingRatio) < 0.3))
        assert.equal(speedsOf(plain, 1).length, ends[1].filter(root => root.wd < 1500).length);
    });
  });

  it('respond to unbalance as a dense solve does, and show every peak whatever the grid', () => {
    holds(15, machines, spec => {
      const text = `${machineText(spec)}unbalance at s0.start { magnitude: 1 kg*mm }\nprobe p at s0.end { angle: 90 deg }\n`;
      const jobFor = points => jobOf(`${text}analysis unbalance_response { speed: 20 rad/s to 1500 rad/s, points: ${points} }`);
      const job = jobFor(3);
      const {
        speeds,
        probes: { p },
      } = resultUnlessRefused(job);
      const end = Number(job.machine.shafts[0].segments.reduce((z, s) => z + s.length, 0).toPrecision(12));
      const want = speeds.map(speed =>
        Math.hypot(
          ...denseResponse(
            job.machine,
            speed,
            speed,
            name => ({ 's0 z=0 x': [1e-3 * speed ** 2, 0], 's0 z=0 y': [0, -1e-3 * speed ** 2] })[name],
          ).get(`s0 z=${end} y`),
        ),
      );
      want.forEach((amplitude, i) => near(p.amplitude[i], amplitude, 10 * precision(spec), amplitude + 1e-6 * Math.max(...want) + 1e-10));

      // A peak that stands a percent above its surroundings on a fine grid must be found from the coarse one.
      const fine = resultUnlessRefused(jobFor(1500));
      const a = fine.probes.p.amplitude;
      const standsOut = (i, step) => {
        let k = i + step;
        while (a[k] <= a[i] && a[k] > 0.99 * a[i]) k += step;
        return a[k] <= 0.99 * a[i];
      };
      a.forEach((amplitude, i) => {
        if (!(amplitude > 1e-13 && standsOut(i, -1) && standsOut(i, 1))) return;
        const found = p.peaks.some(
          peak => Math.abs(peak.speed - fine.speeds[i]) < 1.1 && (peak.amplitude ?? Infinity) >= amplitude * (1 - 1e-4),
        );
        assert.ok(found, `no peak at ${fine.speeds[i]} among ${p.peaks.map(peak => peak.speed)}`);
      });
    });
  });
});
