/** Every view in a real editor. Expected figures are the closed forms of the Jeffcott rotor. */
import assert from 'node:assert/strict';
import { JEFFCOTT, jeffcottText } from '../present/models';
import { near } from '../present/solved';
import { until } from '../until';
import { editorOrSkip, type Editor } from './editor';

const { mass, stiffness, unbalance } = JEFFCOTT;
const DAMPING = 200;
const RPM = Math.PI / 30;
const WN = Math.sqrt(stiffness / mass);
const ZETA = DAMPING / (2 * mass * WN);
const WD = WN * Math.sqrt(1 - ZETA ** 2);
const WEIGHT = mass * 9.80665;
const receptance = frequency => 1 / Math.hypot(stiffness - mass * frequency ** 2, DAMPING * frequency);

const MODEL = jeffcottText(
  'cxx: 200 N*s/m, kxx: extra',
  `let extra = 0 kN/m
analysis static weight {}
analysis modal modes { speed: 1000 rpm, modes: 2 }
analysis campbell map { speed: 0 rpm to 4000 rpm, modes: 2, points: 9 }
analysis critical_speeds criticals { speed: 100 rpm to 4000 rpm }
analysis frequency_response frf { frequency: 300 rpm to 6000 rpm, input at wheel {} }
analysis unbalance_response coast { speed: 100 rpm to 4000 rpm }
analysis time_response steady { speed: 1200 rpm, duration: 1.5 s }
analysis time_response run_up { speed: 0 rpm to 4000 rpm, duration: 4 s }
analysis ucs stiffness { stiffness: 10 kN/m to 10 MN/m, modes: 1, points: 4 }
analysis stability level { speed: 3000 rpm, cross_coupling: 10 kN/m, level1_seals: [damper] }
analysis api617 audit { speed: 4000 rpm to 5000 rpm }
analysis modal study { modes: 1, vary extra { values: [100, 900] kN/m } }
`,
);

describe('the views, in a real editor', () => {
  let editor: Editor;

  before(async function () {
    editor = await editorOrSkip(this, { files: { 'views.rotor': MODEL } });
    await editor.open('views.rotor');
    await editor.lens('Run all').click();
    await editor.panel.locator('[data-tab=study]').waitFor();
  });
  after(() => editor?.stop());

  async function open(analysis: string) {
    await editor.panel.locator(`[data-tab="${analysis}"]`).click();
    await editor.view(analysis).waitFor();
  }

  async function traces(figure: string, role = 'curve') {
    await editor.panel.locator(`[data-figure="${figure}"]`).scrollIntoViewIfNeeded();
    return (await editor.traces(figure)).filter(trace => trace.role === role);
  }

  const most = values => Math.max(...values.filter(value => value !== null).map(Math.abs));
  const keyFigure = label => editor.panel.locator(`[data-key-figure="${label}"] dd`).textContent();

  it('draws the rotor', async () => {
    await open('');
    const [{ x, y }] = await traces('rotor', 'segment');
    assert.deepEqual([most(x), most(y), await keyFigure('Rotating mass')], [0.5, 0.01, '10 kg']);
  });

  it('shows the static forces, deflection, shear and moment', async () => {
    await open('weight');
    near(most((await traces('free-body', 'force'))[0].y), WEIGHT / 2, 1e-6);
    for (const [figure, expected] of Object.entries({
      deflection: (1e6 * WEIGHT) / stiffness,
      shear: WEIGHT / 2,
      moment: (WEIGHT * 0.5) / 4,
    })) {
      near(most((await traces(figure))[0].y), expected, 1e-6);
    }
  });

  it('shows the modes in a table, in 2D and in WebGL', async () => {
    await open('modes');
    near(Number(await editor.panel.locator('[data-table=modes] td').nth(2).getAttribute('data-value')), WD / RPM, 1e-6);
    const [{ x, y }] = await traces('mode-2d');
    // A centre load bends a beam to s·(3 − 4·s²), at the share s of its length.
    x.forEach((z, i) => assert.ok(Math.abs(y[i] - (s => s * (3 - 4 * s * s))(Math.min(z, 0.5 - z) / 0.5)) < 1e-4));
    near(most((await traces('mode-3d', 'orbit'))[0].y), 1, 1e-3);
    assert.equal(await editor.panel.locator('[data-figure=mode-3d] canvas').count(), 1);
  });

  it('shows the Campbell diagram, the log decrement and the critical speeds', async () => {
    const logDec = (2 * Math.PI * ZETA) / Math.sqrt(1 - ZETA ** 2);
    await open('map');
    near((await traces('campbell'))[0].y[4], WD / RPM, 1e-6);
    near((await traces('campbell', 'critical'))[0].x[0], WD / RPM, 1e-3);
    near((await traces('log-decrement'))[0].y[4], logDec, 1e-6);
    await open('criticals');
    const [{ x, y }] = await traces('critical-speeds');
    near(x[0], WD / RPM, 1e-3);
    near(y[0], logDec, 1e-3);
  });

  it('shows the frequency response', async () => {
    await open('frf');
    const [{ x, y }] = await traces('bode');
    x.forEach((frequency, i) => near(y[i], 1e6 * receptance(frequency * RPM), 1e-5));
    near(most((await traces('polar'))[0].r), 1e6 / (DAMPING * WD), 1e-3);
  });

  it('shows the unbalance response, with its shape, moment and bearing forces at the peak', async () => {
    const peak = unbalance / mass / (2 * ZETA * Math.sqrt(1 - ZETA ** 2));
    await open('coast');
    near((await traces('bode', 'peak'))[0].y[0], 1e6 * peak, 1e-3);
    near(most((await traces('deflected-2d'))[0].y), 1e6 * peak, 1e-3);
    near(most((await traces('deflected-3d', 'orbit'))[0].y), 1e6 * peak, 1e-3);
    near(most((await traces('moment'))[0].y), (stiffness * peak * 0.5) / 4, 1e-3);
    near(most((await traces('bearing-forces'))[0].y), (stiffness * peak) / 2, 1e-3);
  });

  it("shows a time response settling to the harmonic one, and a run-up's waterfall", async () => {
    const settled = 1e6 * unbalance * (1200 * RPM) ** 2 * receptance(1200 * RPM);
    await open('steady');
    const [trace] = await traces('time');
    near(most(trace.y.filter((_, i) => trace.x[i] > 1.2)), settled, 0.03);
    const [orbit] = await traces('orbit');
    near(Math.hypot(orbit.x.at(-1), orbit.y.at(-1)), settled, 0.03);
    const [shaft] = await traces('orbits-3d', 'shaft');
    near(most(shaft.y.map((x, i) => Math.hypot(x, shaft.z[i]))), settled, 0.03);
    const [spectrum] = await traces('spectrum');
    near(spectrum.x[spectrum.y.indexOf(most(spectrum.y))], 1200, 0.03);

    await open('run_up');
    const rises = (await traces('waterfall', 'spectrum')).map(({ y }) => ({
      speed: Math.min(...y),
      rise: Math.max(...y) - Math.min(...y),
    }));
    near(rises.sort((a, b) => b.rise - a.rise)[0].speed, WN / RPM, 0.1);
  });

  it('shows the critical speed map', async () => {
    await open('stiffness');
    const [{ x, y }] = await traces('ucs');
    x.forEach((bearing, i) => near(y[i] * RPM, Math.sqrt(1 / (1 / stiffness + 1 / (2e6 * bearing)) / mass), 1e-5));
  });

  it("shows the stability threshold Q0 = c·ωn, and the audit's margin", async () => {
    await open('level');
    near((await traces('stability', 'threshold'))[0].x[0], (DAMPING * WN) / 1e6, 1e-3);
    await open('audit');
    near((await traces('bode', 'limit'))[0].y[0], 25.4);
    const margin = editor.panel.locator('[data-table=checks] tr', { hasText: 'separation margin' }).first().locator('td').nth(3);
    near(Number(await margin.getAttribute('data-value')), 100 * (1 - WN / Math.sqrt(1 - 2 * ZETA ** 2) / RPM / 4000), 2e-3);
  });

  it('shows a study, and keeps its tab and units through a reload of the window', async () => {
    await open('study');
    await editor.panel.locator('[data-action=units]').click();
    await editor.panel.locator('[data-switch=frequency] [data-choice="rad/s"]').click();
    const damped = extra => Math.sqrt((stiffness + extra) / mass - (DAMPING / 2 / mass) ** 2);
    const plotted = () =>
      until(async () => (await traces('trend-1'))[0].y.every((wd, i) => Math.abs(wd / damped([1e5, 9e5][i]) - 1) < 1e-6));
    await plotted();
    await Promise.all([editor.page.waitForEvent('load'), editor.command('Developer: Reload Window')]);
    await editor.view('study').waitFor();
    await plotted();
  });
});
