/** Legal models at the edges, whose results are empty, single or huge. */
import assert from 'node:assert/strict';
import { headline, keyFigures, resultTables } from '../../extension/results/summary';
import { flatten } from '../../extension/plots/flatten';
import { LIGHT } from '../../extension/plots/theme';
import { DRAWN_POINTS } from '../../extension/plots/thin';
import { MOST_ROWS, tableMarkup } from '../../extension/markup/table';
import { machineBlocks } from '../../extension/machine/view';
import { resultBlocks } from '../../extension/results/view';
import { jeffcott, jeffcottText } from '../present/models';
import { solved } from '../present/solved';

const BAR = 'shaft main { segment { length: 1 m, od: 30 mm, material: steel } }\n';

const OUT_OF_RANGE = { mode: 99, speed: -1, probe: 99, case: 99 };

const MODELS = {
  'a file without a shaft': 'let k = 1 MN/m',
  'a free shaft with nothing to probe': `${BAR}analysis modal {}
    analysis campbell { speed: 0 rpm to 100 rpm, points: 2, modes: 1 }
    analysis critical_speeds { speed: 0 rpm to 10 rpm }
    analysis unbalance_response { speed: 100 rpm to 200 rpm, unbalance at main.mid { magnitude: 1 g*mm } }
    analysis time_response { speed: 0 rpm, duration: 0.01 s, force at main.mid { x: 1 N } }`,
  'single points and no load': jeffcottText(
    '',
    `analysis unbalance_response one { speed: [0] rpm }
    analysis frequency_response two { frequency: [5] Hz, input at wheel {} }
    analysis time_response still { speed: 0 rpm, duration: 1 s, points: 2 }
    analysis ucs { stiffness: 1 N/m to 2 N/m, points: 2, modes: 4 }
    analysis stability { speed: 1000 rpm }
    analysis api617 { speed: 1000 rpm }`,
  ),
  'only overdamped roots': jeffcottText('cxx: 1 MN*s/m', 'analysis modal {}\nanalysis campbell { speed: 0 rpm to 1000 rpm, points: 3 }'),
  'a divergent rotor': jeffcottText('kxx: -5 MN/m', 'analysis modal {}\nanalysis campbell { speed: 0 rpm to 1000 rpm, points: 3 }'),
  'names that objects inherit': `${BAR}disk __proto__ at 0.5 m { mass: 1 kg }
    bearing constructor at main.start { kxx: 1 MN/m, cxx: 10 N*s/m }
    bearing toString at main.end { like: constructor }
    unbalance at __proto__ { magnitude: 1 g*mm }
    analysis static __proto__ {}
    analysis unbalance_response constructor { speed: 100 rpm to 200 rpm }
    analysis time_response valueOf { speed: 100 rpm to 0 rpm, duration: 1 s }`,
};

function assertFinite(value: unknown) {
  const text = JSON.stringify(value, (key, part) =>
    typeof part === 'number' && !Number.isFinite(part) ? assert.fail(`${key}: ${part}`) : part,
  );
  assert.doesNotMatch(text, /NaN|Infinity|undefined/);
}

describe('odd results', () => {
  for (const [title, text] of Object.entries(MODELS)) {
    it(`shows ${title}, in the panel and in a report`, () => {
      const { view, results, display } = solved(text);
      for (const selection of [undefined, {}, OUT_OF_RANGE])
        for (const axes of ['linear', 'log-log'] as const) {
          const context = { machine: view.machine, display: { ...display, axes }, theme: LIGHT, width: 500, selection };
          const blocks = [...machineBlocks(context), ...Object.values(results).flatMap(result => resultBlocks(result, context, result))];
          assertFinite(blocks.map(block => (block.type === 'figure' && block.layout.scene ? [block, flatten(block, LIGHT)] : block)));
        }
      assertFinite(Object.values(results).map(result => [headline(result, display), keyFigures(result, display)]));
    });
  }

  it('thins the longest time response to its true peak, and cuts its table', () => {
    const {
      view,
      results: { long },
      display,
    } = jeffcott('cxx: 200 N*s/m', 'analysis time_response long { speed: 2000 rpm, duration: 20 s, points: 200000 }');
    const [time] = resultBlocks(long, { machine: view.machine, display, theme: LIGHT, width: 500, selection: {} });
    const most = values => values.reduce((top, value) => Math.max(top, value));
    assert.ok(time.data[0].y.length <= DRAWN_POINTS);
    assert.equal(most(time.data[0].y), most(long.probes.tip.displacement) / 1e-6);
    const { text } = tableMarkup(resultTables(long, display).find(table => table.id === 'history')!);
    assert.equal(text.match(/<tr/g)!.length, MOST_ROWS + 1);
    assert.match(text, /The first 2,000 of 200,000 rows/);
  });
});
