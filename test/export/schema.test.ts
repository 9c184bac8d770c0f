import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { SCHEMA_FILE, schemaText } from '../../extension/build/schema';
import { everyResult, KINDS } from './results';

describe("the results' JSON Schema", () => {
  const text = readFileSync(SCHEMA_FILE, 'utf8').replaceAll('\r\n', '\n');
  const printed = () => JSON.parse(JSON.stringify(everyResult()));
  let validate;
  before(() => (validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(text))));

  it('is current', () =>
    assert.ok(text === schemaText(), 'docs/result.schema.json is out of date. Run: npx tsx extension/build/write-schema.ts'));

  it('accepts real results of every kind', () => {
    const document = printed();
    assert.deepEqual([...new Set(Object.values(document.analyses).map(result => result.kind))].sort(), KINDS);
    assert.ok(validate(document), JSON.stringify(validate.errors));
  });

  it('accepts a failed run, and keys that a later release adds', () => {
    assert.ok(validate({ format: 1, diagnostics: [], analyses: {} }));
    const document = printed();
    for (const holder of [document, document.model, document.analyses.modal, document.analyses.modal.modes[0]]) holder.added = 1;
    assert.ok(validate(document), JSON.stringify(validate.errors));
  });

  it('refuses a wrong type and a missing key', () => {
    for (const spoil of [({ modal }) => (modal.modes[0].wn = '5'), ({ campbell }) => delete campbell.speeds]) {
      const document = printed();
      spoil(document.analyses);
      assert.equal(validate(document), false);
    }
  });
});
