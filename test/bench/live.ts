/** From a keystroke in the compressor's text to its redrawn Campbell diagram, in a real editor. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor, editorObstacle } from '../editor/editor';
import { lineOf } from '../jeffcott';
import { printLatency } from './figures';

const FILE = 'compressor.rotor';
const WARM_UP = 5, KEYSTROKES = 15;
const PAUSE_MS = 1000;

/** Both clocks are the browser's. The time is taken at the frame after the one that paints the new curves. */
async function timeKeystroke(editor: Editor, key: string) {
  const figure = editor.panel.locator('[data-figure="campbell"]');
  await editor.page.keyboard.press('Shift+ArrowLeft');
  await sleep(PAUSE_MS);
  await figure.evaluate(element => {
    const before = JSON.stringify(element.querySelector('.js-plotly-plot').data.map(trace => trace.y));
    window.redrawn = new Promise(resolve => new MutationObserver((_, observer) => {
      if (JSON.stringify(element.querySelector('.js-plotly-plot').data.map(trace => trace.y)) === before) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
    }).observe(element, { attributeFilter: ['data-drawn'] }));
  });
  await editor.page.evaluate(() => addEventListener('keydown', () => window.pressed = Date.now(), { once: true, capture: true }));
  await editor.page.keyboard.press(key);
  return await figure.evaluate(() => window.redrawn) - await editor.page.evaluate(() => window.pressed);
}

export async function liveBenchmark() {
  const obstacle = editorObstacle();
  if (obstacle) return console.log(`Skipped: ${obstacle}`);
  const editor = await new Editor().start();
  try {
    const text = editor.read(FILE), part = 'length: 57';
    const line = lineOf(text, part);
    await editor.run(FILE, /^analysis campbell (\S+)/m.exec(text)[1]);
    await editor.traces('campbell');
    await editor.goTo(line, text.split('\n')[line - 1].indexOf(part) + part.length + 1);
    const samples = [];
    for (let i = 0; i < WARM_UP + KEYSTROKES; i++) samples.push(await timeKeystroke(editor, String(i % 10)));
    printLatency('Keystroke to redrawn Campbell diagram', samples.slice(WARM_UP), 300);
  } finally {
    await editor.stop();
  }
}
