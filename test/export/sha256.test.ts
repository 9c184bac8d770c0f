import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { sha256 } from '../../extension/export/sha256';

describe('the digest of exports', () => {
  const agrees = text => assert.equal(Buffer.from(sha256(text)).toString('hex'), createHash('sha256').update(text).digest('hex'));

  it("is OpenSSL's at every length around a block's end, and for a text as long as the report's script", () => {
    for (let length = 0; length < 200; length++) agrees('a'.repeat(length));
    agrees('µm '.repeat(500_000));
  });

  it("is OpenSSL's for any text", () => fc.assert(fc.property(fc.string({ unit: 'binary', size: 'medium' }), agrees), { seed: 1 }));
});
