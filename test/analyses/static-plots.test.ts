import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { staticPresenter } from '../../extension/analyses/static/presenter';
import { momentLines } from '../../extension/plots/along-shaft';
import { freeBodyFigure } from '../../extension/analyses/static/free-body-plot';
import { near, solved } from '../present/solved';

const TWIN_SPOOL = readFileSync(new URL('../../examples/twin-spool.rotor', import.meta.url), 'utf8').replace(/analysis static[^]*/, '');
const THEME = { palette: new Array(10).fill('#000000'), text: '#000000', muted: '#000000' };

describe('the static figures and tables', () => {
  const pulled = () =>
    solved(`${TWIN_SPOOL}bearing clamp at inner.start { k_alpha: 10 kN*m/rad }
    analysis static s { force belt at hp_turbine { x: 100 N, y: -40 N } }`);

  it('balances the forces and moments of a twin spool in both planes', () => {
    const {
      results: { s },
      view,
      display,
    } = pulled();
    for (const [direction, plane] of [
      ['y', s],
      ['x', s.horizontal],
    ] as const) {
      const { data } = freeBodyFigure(s, direction, { machine: view.machine, display, theme: THEME, width: 800 });
      const [z, force] = ['x', 'y'].map(key => data.filter(({ role }) => role === 'force').flatMap(trace => trace[key]));
      const metre = Math.max(...z) / 0.5;
      assert.ok(Math.abs(force.reduce((sum, value) => sum + value)) < 1e-6);
      near(
        force.reduce((sum, value, i) => sum - (value * z[i]) / metre, 0),
        plane.reactionMoments.clamp,
        1e-6,
      );
      assert.equal(data.find(({ role }) => role === 'moment').x.length, 1);
    }
  });

  it('lists the horizontal reactions, which the lever gives, in the tables and the CSV', () => {
    const {
      results: { s },
      display,
    } = pulled();
    const { columns, rows } = staticPresenter.tables(s, display)[0];
    near(rows.find(([name]) => name === 'intershaft')[columns.findIndex(({ label }) => label === 'Force along x')], -80, 1e-7);
    const csv = Object.fromEntries(staticPresenter.csv(s, display)[0].columns);
    near(csv['horizontal force (N)'][csv.name.indexOf('core')], -20, 1e-7);
    assert.equal(csv['force (N)'][csv.name.indexOf('belt')], -40);
  });

  it('draws a step in the unbalance moment at its disk, and nowhere else', () => {
    const {
      results: { u },
    } = solved(`${TWIN_SPOOL}analysis unbalance_response u { speed: [9000] rpm, unbalance at fan { magnitude: 50 g*mm } }`);
    const steps = momentLines(u.stations, u.shapes[0]).map(({ z }) =>
      z.filter((each, i) => each === z[i - 1]).map(each => each.toFixed(2)),
    );
    assert.deepEqual(steps, [
      ['0.10', '0.45'],
      ['0.20', '0.35'],
    ]);
  });
});
