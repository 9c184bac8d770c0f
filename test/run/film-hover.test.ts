import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { identify } from '../../extension/node/identity';
import { operatingPoints } from '../../extension/run/film-hover';
import { Session } from '../../extension/run/session';
import { solveHere } from '../../extension/run/solve-here';
import { snapshot } from './snapshot';

const FILE = resolve('unsaved/model.rotor');
const TEXT = `shaft main { segment { length: 1 m, od: 100 mm, material: steel } }
bearing left at main.start { type: axial_groove, diameter: 100 mm, length: 50 mm, radial_clearance: 70 µm to 90 µm, oil: iso_vg32, load: 5 kN }
bearing right at main.end { kxx: 100 MN/m }
bearing collar at 0.5 m { type: tilting_thrust, diameter: 200 mm, inner_diameter: 100 mm, pads: 6, load: 6 kN * pi, viscosity: 0.02 Pa*s }
analysis bearing sheet { speed: [2000, 4000] rpm, field_speed: 2000 rpm, bearing_clearance: max }
analysis modal modes { speed: 3000 rpm, modes: 2 }
`;

async function start() {
  const texts = new Map([[FILE, TEXT]]);
  const services = {
    snapshot: async file => snapshot(file, texts),
    solve: async jobs => jobs.map(job => solveHere(job)),
    identify,
    solvesLive: () => false,
    debounce: 0,
    slowAfter: Infinity,
  };
  const session = new Session(FILE, services, () => {});
  await session.compile();
  const hover = (line, column = 10) =>
    operatingPoints(session, { file: FILE, line, column }, TEXT.split('\n')[line - 1]).map(({ origin, figures }) => ({
      origin,
      ...Object.fromEntries(figures),
    }));
  return { session, texts, hover };
}

describe("the hover on an oil film's head", () => {
  it('gives the unit load and the operating point, and says where they are from', async () => {
    const { session, hover } = await start();
    await session.run(['modes']);
    assert.deepEqual(
      hover(2).map(({ origin }) => origin),
      ['From analysis modes, at 3,000 rpm, with the nominal clearance'],
    );
    await session.run(['sheet']);
    const [point, ...others] = hover(2);
    const { left } = session.document.analyses.sheet.bearings;
    assert.deepEqual(others, []);
    assert.equal(point.origin, 'From analysis sheet, at 2,000 rpm, with the max clearance');
    // 5 kN over 100 mm × 50 mm; and 6π kN over 0.8 of the ring between the radii of 50 and 100 mm.
    assert.deepEqual([point['Unit load'], hover(4)[0]['Unit load']], ['1 MPa', '1 MPa']);
    assert.equal(point['Eccentricity ratio'], String(Number(left.eccentricity[0].toPrecision(4))));
    assert.equal(point['Peak temperature'], `${Number((left.maxTemperature[0] - 273.15).toPrecision(4))} °C`);
  });

  it('gives nothing before a run, after an edit, in the body or on another bearing', async () => {
    const { session, texts, hover } = await start();
    assert.deepEqual(hover(2), []);
    await session.run(['sheet']);
    assert.deepEqual([hover(2).length, hover(2, 40), hover(3)], [1, [], []]);
    texts.set(FILE, TEXT.replace('5 kN', '6 kN'));
    session.edited();
    await session.compile();
    assert.deepEqual(hover(2), []);
  });
});
