import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { exitStatus } from '../../extension/cli/command';
import { CASES, comparisons, solveCase } from './cases';

describe('reference cases', () => {
  for (const reference of CASES) {
    it(`${reference.name}: ${reference.source}`, () => {
      const { exit = 0, diagnostic, values } = reference,
        document = solveCase(reference),
        { diagnostics } = document;
      const said = diagnostics.map(({ severity, code, message }) => `${severity} ${code}: ${message}`).join('\n');
      assert.ok(values.length > 0 || diagnostic, 'The case expects nothing.');
      assert.equal(exitStatus(diagnostics), exit, `The exit status is not ${exit}.\n${said}`);
      assert.deepEqual(
        comparisons(reference, document).filter(({ holds }) => !holds),
        [],
      );
      if (!diagnostic) return;
      const { code, severity } = diagnostic;
      assert.ok(
        diagnostics.some(each => each.code === code && each.severity === severity),
        `No ${severity} ${code} among:\n${said}`,
      );
    });
  }

  it('fail on a value that is off, missing or of another type', () => {
    const document = {
      list: [
        { id: 'a', size: 1.02 },
        { id: 'b', size: null },
      ],
      curves: [{ wd: [1, 2] }, { wd: [1, null] }],
    };
    const rows = [
      [true, { path: 'list[id=a].size', want: 1, rtol: 0.03 }],
      [false, { path: 'list[0].size', want: 1 }],
      [false, { path: 'list[-1].size', want: 0 }],
      [false, { path: 'list[2].size', want: 0 }],
      [false, { path: 'none' }],
      [false, { path: 'list[0].id', want: 'b' }],
      [false, { path: 'curves', reduce: 'unbroken', least: 2 }],
    ];
    const found = comparisons({ rtol: 0.01, values: rows.map(([, value]) => value) }, document);
    assert.deepEqual(
      found.map(({ holds }) => holds),
      rows.map(([holds]) => holds),
    );
  });

  it('are listed in the manual, if published', () => {
    const page = readFileSync(new URL('../../docs/validation.md', import.meta.url), 'utf8');
    const published = CASES.filter(({ name }) => name.startsWith('published-'));
    assert.deepEqual(
      published.filter(({ source }) => !page.includes(source)).map(({ name }) => name),
      [],
    );
  });
});
