import assert from 'node:assert/strict';
import { toRossToml } from '../../language/exchange/exporters/ross';
import { filmSolves } from '../../solver/assembly/film-solutions';
import { FilmTable } from '../../solver/assembly/film-table';
import { SolveError } from '../../solver/run';
import { solve } from '../../solver/solve';
import { jobOf, near, noticeOf, outcomeOf, resultOf } from './solving';

const RPM = Math.PI / 30;
const RADIAL = ['kxx', 'kxy', 'kyx', 'kyy', 'cxx', 'cxy', 'cyx', 'cyy'];
const GROOVED = 'type: axial_groove, diameter: 60 mm, length: 30 mm, radial_clearance: 60 µm';
const SHORT = 'type: short_journal, diameter: 60 mm, length: 20 mm, radial_clearance: 60 µm';
const THRUST = 'type: tapered_land, diameter: 200 mm, inner_diameter: 100 mm, pads: 6, taper: 40 µm, viscosity: 15 mPa*s, load: 30 kN';
const DAMPER = 'type: squeeze_film, diameter: 130 mm, length: 22 mm, radial_clearance: 0.1 mm, viscosity: 5 mPa*s';

/** A test that counts solves has a viscosity of its own, so that no other has solved its films. */
function rotor({ type = GROOVED, viscosity = 12, more = '', shaft = '' } = {}) {
  return `shaft main { ${shaft}
      segment { length: 0.9 m, od: 80 mm, material: steel, elements: 6 } }
    disk wheel at main.mid { mass: 150 kg }
    bearing left at main.start { ${type}, viscosity: ${viscosity} mPa*s, ${more} }
    bearing right at main.end { like: left }\n`;
}

function solvesOf(text) {
  const before = filmSolves();
  resultOf(text);
  return filmSolves() - before;
}

const leftAt = (text, rpm) => resultOf(`${text}analysis modal { speed: ${rpm} rpm, modes: 2 }`).bearings.left;
const sheetAt = (text, rpm) => resultOf(`${text}analysis bearing { speed: ${rpm} rpm }`).bearings.left;
const listed = values => RADIAL.map(name => values[name][0]);

describe("a film's table", () => {
  const law = speed => (speed < 10 ? new SolveError('bearing-overloaded', '') : { minFilm: Math.sqrt(speed), damping: 1 / speed });
  const descent = { progress: () => undefined, at: (_, work) => work() };

  it('follows a power law, whatever was read before', () => {
    const speeds = [15, 700, 33.3, 12, 5000];
    const [one, other] = [new FilmTable(law, 1), new FilmTable(law, 1)];
    const rows = speeds.map(speed => one.at(speed));
    assert.deepEqual(
      speeds.toReversed().map(speed => other.at(speed)),
      rows.toReversed(),
    );
    near(
      rows.map(row => row.damping),
      speeds.map(speed => 1 / speed),
      5e-4,
    );
  });

  it('steps round a narrow band without equilibrium, but not a wide one', () => {
    const node = 1.15 ** 30;
    const banded = width =>
      new FilmTable(speed => (Math.abs(speed / node - 1) < width ? new SolveError('no-convergence', '') : law(speed)), 1);
    for (const share of [0.9, 0.99, 1.01, 1.03, 1.2]) near(banded(0.01).at(share * node).damping, 1 / (share * node), 5e-4);
    assert.throws(() => banded(0.1).at(1.01 * node), { code: 'no-convergence' });
  });

  it('ends within 1 % of the lowest speed that carries, and gives no number below', () => {
    const table = new FilmTable(law, 1);
    const lowest = table.lowestSpeed(1, 100, descent);
    assert.ok(lowest >= 10 && lowest < 10.1, `${lowest}`);
    near(table.at(lowest).damping, 1 / lowest, 1e-12);
    for (const speed of [9.99, 2]) assert.throws(() => table.at(speed), { code: 'bearing-overloaded' });
    assert.equal(table.lowestSpeed(20, 100, descent), 20);
  });
});

describe('oil films in a rotor', function () {
  this.timeout(60_000);

  it('cost four solves at one speed, shared by equal bearings, and none after a probe moves', () => {
    assert.equal(solvesOf(`${rotor({ viscosity: 12.1 })}analysis modal { speed: 3000 rpm }`), 4);
    const response = z => `${rotor({ viscosity: 12.1 })}unbalance at wheel { magnitude: 100 g*mm }
      probe at ${z} m {}
      analysis unbalance_response { speed: 2000 rpm to 4000 rpm }`;
    assert.ok(solvesOf(response(0.2)) > 0);
    assert.equal(solvesOf(response(0.37)), 0);
  });

  it('are not solved again for the loads of three bearings after a probe moves', () => {
    const text = z => `${rotor({ viscosity: 12.3 }).replace(', elements: 6', '')}bearing middle at 0.3 m { like: left }
      probe at ${z} m {}
      analysis modal { speed: 3000 rpm }`;
    assert.ok(solvesOf(text(0.2)) > 0);
    assert.equal(solvesOf(text(0.71)), 0);
  });

  it('keep nothing of a cancelled solve', () => {
    const job = jobOf(`${rotor({ viscosity: 12.2 })}analysis modal { speed: 3000 rpm }`);
    const before = filmSolves();
    const cancel = () => assert.ok(filmSolves() < before + 2, 'Cancelled');
    assert.throws(() => solve(job, cancel), /Cancelled/);
    const fractions = [];
    assert.ok(solve(job, fraction => fractions.push(fraction)).result);
    assert.equal(filmSolves() - before, 5);
    assert.deepEqual(
      fractions,
      fractions.toSorted((a, b) => a - b),
    );
  });

  it("have the data sheet's coefficients, under half of the weight", () => {
    const [sheet, curves] = [sheetAt(rotor(), 3100), leftAt(rotor(), 3100)];
    near(sheet.load, (9.80665 * (150 + 7850 * Math.PI * 0.04 ** 2 * 0.9)) / 2, 2e-3);
    for (const name of RADIAL) near(curves.values[name], sheet[name], 0.01, sheet[`${name[0]}yy`][0]);
    near([curves.eccentricity[0], curves.attitudeAngle[0]], [sheet.eccentricity[0], sheet.attitudeAngle[0]], 2e-3);
  });

  it('mirror on a reversed shaft, and turn with a load that pushes up', () => {
    const forward = listed(leftAt(rotor(), 3000).values);
    const reversed = listed(leftAt(rotor({ shaft: 'speed_ratio: -1' }), 3000).values);
    near(
      reversed,
      forward.map((value, i) => (i % 4 === 1 || i % 4 === 2 ? -value : value)),
      1e-5,
    );
    const [down, up, angled] = ['1 kN', '-1 kN', '1 kN, load_angle: 90 deg'].map(load => sheetAt(rotor({ more: `load: ${load}` }), 3000));
    for (const turned of [up, angled]) near([turned.x[0], turned.y[0], ...listed(turned)], [-down.x[0], -down.y[0], ...listed(down)], 1e-4);
  });

  it("put a flexible rotor's journals where the data sheet has them", () => {
    const sheet = sheetAt(rotor(), 3000);
    const { deflection, horizontal } = resultOf(`${rotor()}analysis static { bearings: flexible, speed: 3000 rpm }`);
    near([horizontal.deflection[0], deflection[0]], [sheet.x[0], sheet.y[0]], 2e-3);
  });

  it('share the weight among three bearings by their own law of force', () => {
    const text = `${rotor()}bearing middle at 0.3 m { like: left }\n`;
    const { reactions, horizontal, eccentricities } = resultOf(`${text}analysis static { bearings: flexible, speed: 3000 rpm }`);
    const [x, y] = [horizontal.reactions.left, reactions.left];
    const more = `load: ${Math.hypot(x, y)} N, load_angle: ${Math.atan2(y, x) + Math.PI} rad`;
    near(eccentricities.left, sheetAt(rotor({ more }), 3000).eccentricity[0], 1e-3);
    assert.match(noticeOf(`${text}analysis modal { speed: 3000 rpm }`, 'indeterminate-loads').message, /if flexible/);
  });

  it('name the bearing and the speed of an overload, of rest and of a thin film', () => {
    const heavy = rotor({ more: 'load: 20 kN' });
    for (const [analysis, code, words] of [
      ['modal { speed: 10 rpm }', 'bearing-overloaded', /left is overloaded at 10 rpm/],
      ['campbell { speed: 10 rpm to 3000 rpm }', 'bearing-overloaded', /left is overloaded at 10 rpm/],
      ['static { bearings: flexible, speed: 0.01 rpm }', 'bearing-overloaded', /left is overloaded at 0.01 rpm/],
      ['bearing { speed: 0 rpm }', 'journal-at-rest', /left has no oil film/],
      ['modal { speed: 2500 rpm }', 'thin-film', /left is .* µm at 2500 rpm/],
    ]) {
      const notice = noticeOf(`${heavy}analysis ${analysis}`, code);
      assert.match(notice?.message ?? analysis, words);
      assert.equal(notice.source.line, 4);
    }
  });

  it('start a sweep from rest where the film is 1 % of the clearance', () => {
    for (const [type, load] of [
      [GROOVED, '5 kN'],
      [SHORT, '20 kN'],
    ]) {
      const { result, notices } = outcomeOf(
        `${rotor({ type, more: `load: ${load}` })}analysis campbell { speed: 0 rpm to 3000 rpm, modes: 2 }`,
      );
      assert.ok(result.speeds[0] > 3 * RPM);
      near(result.bearings.left.eccentricity[0], 0.99, 1e-3);
      assert.match(notices.find(({ code }) => code === 'sweep-start').message, /at which left carries/);
    }
  });

  it('are held below the speed that carries in an audit, but not in its operating range', () => {
    const audit = from => outcomeOf(`${rotor({ more: 'load: 5 kN' })}analysis api617 { speed: ${from} rpm to 3000 rpm }`);
    const { result, notices } = audit(2000);
    assert.ok(result.cases.length > 0);
    assert.equal(notices.filter(({ code }) => code === 'film-held').length, 2);
    assert.deepEqual(
      audit(5).notices.map(({ code }) => code),
      ['bearing-overloaded'],
    );
  });

  it('hold their low end in a critical speed map and in a run from rest', () => {
    const heavy = `${rotor({ more: 'load: 5 kN' })}unbalance at wheel { magnitude: 100 g*mm }\nprobe at wheel {}\n`;
    for (const analysis of [
      'ucs { stiffness: 1 N/m to 1000 MN/m, modes: 1 }',
      'time_response { speed: 0 rpm to 1000 rpm, duration: 0.1 s }',
    ]) {
      const { result, notices } = outcomeOf(`${heavy}analysis ${analysis}`);
      assert.ok(result, analysis);
      assert.equal(notices.filter(({ code }) => code === 'film-held').length, 2, analysis);
    }
  });

  it("run between two shafts at the sum of their speeds, and say that the bore's turning is left out", () => {
    const spool = `${rotor({ more: 'load: 1 kN' }).replace('{ like: left }', '{ like: left, mount: outer }')}
      shaft outer { speed_ratio: 0.5
        segment { length: 0.9 m, od: 200 mm, id: 150 mm, material: steel } }
      bearing at outer.start { kxx: 100 MN/m }
      bearing at outer.end { kxx: 100 MN/m }
      analysis bearing { speed: [2000, 3000] rpm }`;
    const { result, notices } = outcomeOf(spool);
    near(result.bearings.right.kyy[0], result.bearings.left.kyy[1], 1e-6);
    assert.match(notices.find(({ code }) => code === 'turning-bore').message, /right/);
  });

  it('warn of a hot pad', () => {
    const hot = rotor().replace(/viscosity: .*mPa\*s/, 'oil: iso_vg46, oil_temperature: 98 degC');
    assert.match(noticeOf(`${hot}analysis modal { speed: 9000 rpm }`, 'hot-pad').message, /left reaches .* at 9000 rpm/);
    assert.equal(noticeOf(`${hot.replace('98 degC', '40 degC')}analysis modal { speed: 3000 rpm }`, 'hot-pad'), undefined);
  });

  it('are refused by name in a ROSS file, which does take a damper on a support', () => {
    assert.throws(() => toRossToml(jobOf(rotor()).machine), /left is of type axial_groove.*analysis bearing/);
    const text = `${rotor().replace(/type: .*mPa\*s,/, 'kxx: 100 MN/m, mount: ring')}support ring { ${DAMPER}, mass: 2 kg, kxx: 5 MN/m }`;
    // The full film of a short damper: π·μ·R·L³/c³ = 10,871.8 N·s/m.
    assert.match(toRossToml(jobOf(text).machine).text, /cxx = \[\s*10871\.7/);
  });

  it('ask a thrust bearing for its film in axial motion alone', () => {
    const text = `${rotor().replace(/type: .*mPa\*s,/, 'kxx: 100 MN/m')}bearing thrust at 0.1 m { ${THRUST} }\n`;
    assert.equal(solvesOf(`${text}analysis modal { speed: 0 rpm }`), 0);
    assert.equal(resultOf(`${text}analysis static {}`).reactions.thrust, 0);
    assert.ok(noticeOf(`${text}analysis modal { speed: 0 rpm, motion: axial }`, 'journal-at-rest'));
  });

  it('let a damper damp, and carry nothing', () => {
    const text = `${rotor().replace(/type: .*mPa\*s,/, 'kxx: 100 MN/m')}bearing ring at 0.3 m { ${DAMPER} }\n`;
    assert.equal(resultOf(`${text}analysis static { bearings: flexible }`).reactions.ring, 0);
    // The full film of a short damper: π·μ·R·L³/c³.
    near(
      resultOf(`${text}analysis modal { speed: 0 rpm }`).bearings.ring.values.cxx,
      [(Math.PI * 0.005 * 0.065 * 0.022 ** 3) / 1e-12],
      1e-12,
    );
  });
});

describe('a tilting pad that is counted as unloaded', () => {
  const noticesAt = preload =>
    outcomeOf(`shaft main { segment { length: 1.2 m, od: 140 mm, material: steel, elements: 6 } }
      bearing left at 0 m { type: tilting_pad, pads: 4, orientation: between_pads, offset: 0.55, preload: ${preload}
        diameter: 100 mm, length: 60 mm, radial_clearance: 80 µm, viscosity: 15 mPa*s, load: 4 kN }
      bearing right at 1.2 m { kxx: 1e8 N/m }
      analysis bearing { speed: 8500 rpm }`).notices.map(({ code }) => code);

  it('is named in a warning, which preload takes away', () => {
    assert.deepEqual([noticesAt(0), noticesAt(0.5)], [['pad-unloaded'], []]);
  });
});
