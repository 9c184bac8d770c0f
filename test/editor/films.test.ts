import assert from 'node:assert/strict';
import { FILMS } from '../present/models';
import { sharedEditor } from './suite';

describe('oil films, in a real editor', () => {
  const suite = sharedEditor({ files: { 'films.rotor': FILMS } });

  it("runs a data sheet from the lens, and then gives a bearing's operating point on hover", async () => {
    const { editor } = suite;
    await editor.run('films.rotor', 'bearing');
    await editor.view('bearing').waitFor();
    assert.ok((await editor.traces('section')).some(({ role }) => role === 'pressure'));
    await editor.lens(/least film/).waitFor();
    await editor.goTo(FILMS.split('\n').findIndex(line => line.startsWith('bearing pads')) + 1, 10);
    await editor.command('Show or Focus Hover');
    const hover = editor.page
      .locator('.monaco-hover')
      .filter({ hasText: /From\sanalysis\sbearing,\sat\s9,000\srpm/ })
      .first();
    await hover.waitFor();
    assert.match(await hover.innerText(), /Unit load: [\d.]+ MPa[^]*Peak temperature: [\d.]+ °C/);
    await editor.screenshot('film-hover');
  });
});
