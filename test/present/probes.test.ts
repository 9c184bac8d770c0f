import assert from 'node:assert/strict';
import { csvFiles } from '../../extension/export/csv';
import { presenterOf } from '../../extension/analyses/presenters';
import { LIGHT } from '../../extension/plots/theme';
import { resultBlocks } from '../../extension/results/view';
import { near, solved } from './solved';

const MACHINE = `shaft main { segment { length: 1 m, od: 50 mm, material: steel } }
support casing { mass: 40 kg, kxx: 50 MN/m, cxx: 9 kN*s/m }
disk fan at main.mid { mass: 10 kg, Ip: 0.1 kg*m^2 }
bearing a at main.start { kxx: 9 MN/m, cxx: 9 kN*s/m, mount: casing }\nbearing b at main.end { like: a }
unbalance at fan { magnitude: 500 g*mm }\nprobe p at fan { relative_to: casing }\n`;
const STEADY = 'analysis unbalance_response r { speed: 1000 rpm to 9000 rpm }';
const TIMED = 'analysis time_response r { speed: 3000 rpm, duration: 0.5 s }';

function shown(text) {
  const {
      results: { r: result },
      display,
      view,
    } = solved(text),
    presenter = presenterOf(result.kind);
  const blocks = resultBlocks(result, { machine: view.machine, display, theme: LIGHT, width: 800, selection: {} });
  const byId = items => Object.fromEntries(items.map(item => [item.id, item]));
  const figures = byId(blocks.filter(({ type }) => type === 'figure'));
  return { result, display, figures, tables: byId(presenter.tables(result, display)), headline: presenter.headline(result, display) };
}

const column = ({ columns, rows }, label) => rows.map(row => row[columns.findIndex(each => each.label === label)]);

describe('what probes read against', () => {
  for (const [analysis, summary, series, plot] of [
    [STEADY, 'peaks', 'response', 'bode'],
    [TIMED, 'probes', 'history', 'time'],
  ]) {
    it(`is said once where they agree, in ${plot}`, () => {
      const { tables, figures, headline } = shown(MACHINE + analysis);
      assert.match(headline, /relative to casing/);
      assert.equal(column(tables[summary], 'Relative to')[0], 'casing');
      assert.match(tables[series].note, /relative to casing/);
      assert.match(figures[plot].layout.yaxis.title.text, /relative to casing \(/);
      assert.equal(figures[plot].data[0].name, 'p');
    });

    it(`is said beside each name where they differ, in ${plot}`, () => {
      const { tables, figures, result } = shown(`${MACHINE}probe q at fan {}\n${analysis}`);
      assert.deepEqual([...new Set(figures[plot].data.map(({ name }) => name))], ['p rel. to casing', 'q rel. to ground']);
      assert.doesNotMatch(figures[plot].layout.yaxis.title.text, /relative/);
      assert.match(tables[series].columns.at(-1).label, /^q rel. to ground /);
      assert.match(csvFiles('r', result).at(-1).text, /reference body\r\np,.*,casing\r\nq,.*,ground\r\n/);
    });
  }
});

describe('a time response', () => {
  it('shows the twist and the torque alone, when nothing else is loaded', () => {
    const { tables, figures, headline } = shown(`${MACHINE}analysis time_response r { duration: 0.05 s, speed: 0
      force at a { torque: 1 N*m * sin(200 Hz * t) } }`);
    assert.deepEqual(Object.keys(figures), ['twist', 'torque', 'torque-spectrum']);
    assert.match(headline, /^largest torque/);
    assert.match(figures.twist.layout.yaxis.title.text, /relative to the whole train/);
    assert.ok(Object.values(tables).every(({ columns }) => columns.every(({ label }) => !/displacement/i.test(label))));
  });

  it('gives the running speed as the dominant frequency of an unbalance, and its nearest line if the result lacks the figure', () => {
    const { result, display } = shown(MACHINE + TIMED);
    const dominant = () => column(presenterOf(result.kind).tables(result, { ...display, frequency: 'Hz' })[0], 'Dominant frequency')[0];
    near(dominant(), 50, 1e-4);
    for (const key of ['dominant', 'relativeTo']) delete result.probes.p[key];
    delete result.motions;
    near(dominant(), 50, 0.02);
  });
});
