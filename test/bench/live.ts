/** From a keystroke in the compressor's text to its redrawn Campbell diagram, in a real editor. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor, editorObstacle } from '../editor/editor';
import { lineOf } from '../jeffcott';
import { median, printLatency } from './figures';

const FILE = 'compressor.rotor';
const WARM_UP = 5,
  KEYSTROKES = 15;
const PAUSE_MS = 1000;

/** Both clocks are the browser's. The time is taken at the frame after the one that paints the new curves. */
async function timeKeystroke(editor: Editor, key: string) {
  // Found once and beforehand: looking for it after the keystroke would take the page's time.
  const figure = await editor.panel.locator('[data-figure="campbell"]').elementHandle();
  await editor.page.keyboard.press('Shift+ArrowLeft');
  await figure.evaluate(element => {
    const before = JSON.stringify(element.querySelector('.js-plotly-plot').data.map(trace => trace.y));
    window.arrived = {};
    // The panel's own listener runs first, so the time is taken from the event.
    window.onmessage = ({ data, timeStamp }) =>
      (window.arrived[/"type":"(\w+)"/.exec(data)[1]] ??= Math.round(Date.now() - performance.now() + timeStamp));
    window.redrawn = new Promise(resolve =>
      new MutationObserver((_, observer) => {
        if (JSON.stringify(element.querySelector('.js-plotly-plot').data.map(trace => trace.y)) === before) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve({ ...window.arrived, painted: Date.now() })));
      }).observe(element, { attributeFilter: ['data-drawn'] }),
    );
  });
  await editor.page.evaluate(() => addEventListener('keydown', () => (window.pressed = Date.now()), { once: true, capture: true }));
  const redrawn = figure.evaluate(() => window.redrawn);
  await sleep(PAUSE_MS);
  await editor.page.keyboard.press(key);
  const { model, result, painted } = await redrawn;
  const pressed = await editor.page.evaluate(() => window.pressed);
  return { total: painted - pressed, compile: model - pressed, solve: result - model, draw: painted - result };
}

export async function liveBenchmark() {
  const obstacle = editorObstacle();
  if (obstacle) return console.log(`Skipped: ${obstacle}`);
  const editor = await new Editor().start();
  try {
    const text = editor.read(FILE),
      part = 'length: 57';
    const line = lineOf(text, part);
    await editor.run(FILE, /^analysis campbell (\S+)/m.exec(text)[1]);
    await editor.traces('campbell');
    await editor.goTo(line, text.split('\n')[line - 1].indexOf(part) + part.length + 1);
    const samples = [];
    for (let i = 0; i < WARM_UP + KEYSTROKES; i++) samples.push(await timeKeystroke(editor, String(i % 10)));
    const times = phase => samples.slice(WARM_UP).map(sample => sample[phase]);
    printLatency('Keystroke to redrawn Campbell diagram', times('total'), 300);
    console.log(`  As the panel sees it: ${['compile', 'solve', 'draw'].map(phase => `${phase} ${median(times(phase))} ms`).join(', ')}`);
  } finally {
    await editor.stop();
  }
}
