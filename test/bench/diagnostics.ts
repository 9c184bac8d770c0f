/** From an edit of a 1,000-segment file to its diagnostics, through the language server. */
import assert from 'node:assert/strict';
import { startLanguageClient } from '../language-client';
import { printLatency } from './figures';

const WARM_UP = 3,
  EDITS = 15;

/** Its one error stands on a line that tells which edit the diagnostics are of. */
function model(edit: number) {
  const segments = Array.from(
    { length: 1000 },
    (_, i) => `  segment { length: 3 mm, od: ${100 + (i % 20)} mm, id: ${i === edit ? 500 : 20} mm }`,
  );
  return `shaft main {\n  material: steel\n${segments.join('\n')}\n}
bearing left at main.start { kxx: 100 MN/m }
bearing right at main.end { like: left }
analysis campbell { speed: 0 rpm to 6000 rpm }\n`;
}

export async function diagnosticsBenchmark() {
  const client = await startLanguageClient();
  const samples = [];
  try {
    for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
      const text = model(edit),
        start = performance.now();
      const diagnostics = await client.diagnose(text);
      samples.push(performance.now() - start);
      assert.ok(diagnostics.some(({ range }) => range.start.line === edit + 2));
    }
  } finally {
    await client.stop();
  }
  printLatency('Edit to diagnostics, 1,000 segments', samples.slice(WARM_UP), 300);
}
