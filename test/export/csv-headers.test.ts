import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { csvFiles } from '../../extension/export/csv';
import { everyResult } from './results';

describe("the CSV files' names and headers", () => {
  // csv-headers.txt is what users' scripts read: add to it, but change no line.
  it('stay as they are', () => {
    const lines = Object.entries(everyResult().analyses)
      .flatMap(([analysis, result]) => csvFiles(analysis, result as never))
      .map(({ name, text }) => `${name}: ${text.slice(1, text.indexOf('\r'))}`);
    assert.deepEqual(lines.sort(), readFileSync('test/export/csv-headers.txt', 'utf8').trimEnd().split(/\r?\n/).sort());
  });
});
