/** The compressor's Campbell diagram and audit, from the lens. The expected speed is from a dense solve of ROSS 2.3's matrices. */
import assert from 'node:assert/strict';
import { near } from '../present/solved';
import { sharedEditor } from './suite';

const FILE = 'compressor-api617.rotor';
/** In rpm. The backward mode crosses at 6,065 rpm. */
const FORWARD_CRITICAL = 6189;

describe('the compressor, in a real editor', () => {
  const suite = sharedEditor({});

  it('draws unbroken curves, and names one critical speed in the lens, the key figures and the plot', async () => {
    const { editor } = suite;
    await editor.run(FILE, 'map');
    await editor.view('map').waitFor();
    const curves = (await editor.traces('campbell')).filter(trace => trace.role === 'curve');
    assert.equal(curves.filter(({ y }) => !y.includes(null)).length, 4);
    // The others are heavily damped modes, which come within the damping limit once and stay to the end.
    for (const { y } of curves) assert.ok(!y.slice(y.findIndex(value => value !== null)).includes(null));

    const lens = editor.lens('first critical');
    await lens.waitFor();
    const [, speed] = /first critical ([\d,]+ rpm) · stable/.exec((await lens.innerText()).replace(/\s/g, ' ')) ?? [];
    near(Number(speed.replace(/\D/g, '')), FORWARD_CRITICAL, 1e-3);
    assert.deepEqual(await editor.panel.locator('[data-key-figure*="critical" i] dd').allTextContents(), [speed]);
    await editor.panel.locator('[data-figure=campbell] .annotation-text').getByText(`first critical ${speed}`).waitFor();
    await editor.screenshot('compressor-campbell');
  });

  it('passes the audit, on a response whose curves are unbroken and peak at that critical speed', async () => {
    const { editor } = suite;
    await editor.run(FILE, 'lateral');
    await editor.view('lateral').waitFor();
    await editor.lens(/^\s*pass/).waitFor();
    await editor.panel.locator('[data-figure=bode]').scrollIntoViewIfNeeded();
    const curves = (await editor.traces('bode')).filter(trace => trace.role === 'curve' && (trace.yaxis ?? 'y') === 'y');
    assert.ok(curves.length > 0 && curves.every(({ y }) => !y.includes(null)));
    // A damped peak lies a little above its crossing.
    for (const { x, y } of curves) {
      const below = y.filter((_, i) => x[i] < 9000);
      near(x[below.indexOf(Math.max(...below))], FORWARD_CRITICAL, 0.06);
    }
    await editor.screenshot('compressor-audit');
  });
});
