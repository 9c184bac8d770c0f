import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { TEMPLATES } from '../../extension/host/templates';

describe('the templates', () => {
  it('are all listed', () => assert.deepEqual(TEMPLATES, readdirSync('extension/media/templates').sort()));
});
