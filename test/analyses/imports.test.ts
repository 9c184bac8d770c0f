import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';

describe('the words, tables and exports of results', () => {
  it('load no plot, no page and nothing of Node', () => {
    const entryPoints = ['results/summary', 'export/csv', 'export/matrix-market', 'report/html'].map(name => `extension/${name}.ts`);
    // A bundle for browsers fails on an import of Node's.
    const { metafile } = buildSync({ entryPoints, bundle: true, platform: 'browser', outdir: 'unused', write: false, metafile: true });
    const drawing = Object.keys(metafile.inputs).filter(file =>
      /plotly|^extension\/((plots|views|webview)\/|.*(plots?|views?)\.ts$)/.test(file),
    );
    assert.deepEqual(drawing, []);
  });
});
