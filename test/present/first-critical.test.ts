/** Expected figures are the closed forms of a Jeffcott rotor, whose disk also tilts against 12·EI/L. */
import assert from 'node:assert/strict';
import { firstCritical } from '../../extension/present/first-critical';
import { formatNumber } from '../../extension/present/numbers';
import { headline, keyFigures } from '../../extension/results/summary';
import { jeffcott } from '../solver/solving';
import { near, solved } from './solved';

const { k, wn } = jeffcott();
const TILTING = { disk: 'Ip: 2 kg*m^2, It: 3 kg*m^2', damping: 100 };
const AGAINST = Math.sqrt(k / 4 / 5);
const BOUNCE = Math.sqrt(wn ** 2 - 25);

function sweep(options, { ratio = 1, settings = 'speed: 0 rpm to 400 rad/s', more = '' } = {}) {
  const text = jeffcott(options).text.replace('shaft main {', `shaft main { speed_ratio: ${ratio},`);
  const {
    results: { map },
    display: units,
  } = solved(`${text}${more}\nanalysis campbell map { ${settings} }`);
  const display = { ...units, speed: 'rad/s' };
  const figures = Object.fromEntries(keyFigures(map, display).map(({ label, text }) => [label, text]));
  return { map, display, figures, first: firstCritical(map), words: headline(map, display) };
}

describe('the first critical speed', () => {
  for (const ratio of [1, -1, 2, -2]) {
    it(`whirls with a shaft at ${ratio} times the speed, above a crossing that whirls against it`, () => {
      const { first, words, figures } = sweep(TILTING, { ratio });
      near(first.crossing.speed, BOUNCE / Math.abs(ratio), 1e-4);
      assert.deepEqual([first.crossing.whirl, first.obstacle], [ratio > 0 ? 'forward' : 'backward', undefined]);
      assert.ok(words.startsWith(`first critical ${figures['First critical speed']} · `), words);
    });
  }

  it('is none if only a mode against the spin is in range', () => {
    for (const [ratio, remark] of [
      [1, 'backward'],
      [-1, 'against the spin'],
    ]) {
      const { words, figures } = sweep(TILTING, { ratio, settings: 'speed: 0 rpm to 150 rad/s' });
      assert.equal(words, `no critical excited by unbalance · lowest crossing ${formatNumber(AGAINST)} rad/s (${remark}) · undamped`);
      assert.equal(figures['First critical speed'], 'none excited by unbalance');
    }
  });

  it('has a damping ratio below 0.2, and may have a straight orbit', () => {
    const at = zeta => sweep({ damping: 20 * zeta * wn, seal: 'kxx: 0 N/m, kyy: 100 MN/m' });
    assert.equal(at(0.19).words, `first critical ${formatNumber(wn * Math.sqrt(1 - 0.19 ** 2))} rad/s · stable`);
    assert.equal(at(0.19).first.crossing.whirl, 'none');
    assert.match(at(0.21).words, /^no critical excited by unbalance · lowest crossing [\d.]+ rad\/s \(damping ratio 0\.21\) · stable$/);
  });

  it('is no mode of a part that the shaft does not shake', () => {
    const { first, map } = sweep({ damping: 100 }, { more: 'support apart { mass: 1 kg, kxx: 2500 N/m }' });
    near(map.criticalSpeeds[0].speed, 50, 1e-4);
    near(first.crossing.speed, BOUNCE, 1e-4);
  });

  it('is not claimed without the 1× line, or in torsion', () => {
    const second = sweep({ damping: 100 }, { settings: 'speed: 0 rpm to 400 rad/s, harmonics: [2]' });
    assert.equal(second.words, `1× not searched · lowest crossing ${formatNumber(BOUNCE / 2)} rad/s (2×) · stable`);
    const more = 'disk other at main.end { mass: 1 kg, Ip: 2 kg*m^2, It: 2 kg*m^2 }';
    const twist = Math.sqrt(((200e9 / 2.6) * Math.PI * 0.03 ** 4) / 32 / 0.5);
    assert.equal(
      sweep(TILTING, { more, settings: 'speed: 0 rpm to 400 rad/s, motion: torsional' }).words,
      `lowest torsional crossing ${formatNumber(twist)} rad/s · undamped`,
    );
  });

  it('is found in a saved result that lacks the optional keys', () => {
    const { map, display, words } = sweep(TILTING, { ratio: -2 });
    assert.equal(headline({ ...map, speedRatios: undefined, undamped: undefined, searchedUpTo: undefined }, display), words);
  });

  it('comes with no claim of stability where the search fell short', () => {
    const { map, display } = sweep({ damping: 100 });
    assert.match(headline({ ...map, partlySearched: true }, display), / · stability not established$/);
  });
});
