import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { until } from '../../until';
import { ROTOR, SHAFT } from '../models';
import { at, scratchWorkspace } from './served';

describe('the language server', () => {
  const { write, serve } = scratchWorkspace();
  let client, capabilities, published, uri, open, close, edit, ask, diagnosed;

  beforeEach(async () => {
    const textDocument = {
      definition: { linkSupport: true },
      publishDiagnostics: { relatedInformation: true },
      codeAction: { codeActionLiteralSupport: {} },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    };
    ({ client, capabilities, published, uri, open, close, edit, ask, diagnosed } = await serve({ capabilities: { textDocument } }));
  });

  it('follows the edits of a document, saved or not, and clears its diagnostics when it closes', async () => {
    for (const name of ['a.rotor', 'untitled:Untitled-1']) {
      await open(name, `${ROTOR}disk at 0 { mass: 12 }`);
      assert.deepEqual((await diagnosed(name, ['missing-unit']))[0].range, {
        start: { line: 6, character: 18 },
        end: { line: 6, character: 20 },
      });
      await edit(name, `${ROTOR}disk at 0 { mass: }`);
      await diagnosed(name, ['syntax']);
      await close(name);
      await diagnosed(name, []);
    }
  });

  it('follows an import on disk, then in the editor, then on disk again', async () => {
    await open('a.rotor', 'import "base.rotor"\nprobe at b {}');
    await diagnosed('a.rotor', ['import-failed']);
    write('base.rotor', ROTOR);
    await client.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri: uri('base.rotor'), type: 1 }] });
    await diagnosed('a.rotor', []);
    await open('base.rotor', ROTOR.replace('50 mm', '50'));
    const [{ message, range, relatedInformation }] = await diagnosed('a.rotor', ['missing-unit']);
    assert.deepEqual(
      [message.split(':')[0], range.start.line, relatedInformation[0].location.uri],
      ['base.rotor, line 3', 0, uri('base.rotor')],
    );
    await close('base.rotor');
    await diagnosed('a.rotor', []);
  });

  it('follows a table outside the workspace, of which no editor tells it, and one that is open', async () => {
    write('../oil.csv', 'speed (rpm),kxx (MN/m)\n0,10\n1000,20\n');
    await open('a.rotor', `${SHAFT}bearing at 0 { coefficients: "../oil.csv" }\nanalysis modal { speed: 2000 rpm }`);
    await diagnosed('a.rotor', ['table-extrapolated']);
    await until(() => write('../oil.csv', 'speed (rpm),kxx (MN/m)\n0,10\n3000,20\n') ?? published.get(uri('a.rotor')).length === 0, 200);
    await client.sendNotification('textDocument/didOpen', {
      textDocument: { uri: uri('../oil.csv'), languageId: 'csv', version: 1, text: 'nothing' },
    });
    await diagnosed('a.rotor', ['table-file']);
  });

  it('renames and finds a name in the files that import it, open or not', async () => {
    write('base.rotor', `${ROTOR}analysis api617 { speed: 1 Hz, probe at b {} }`);
    write('closed.rotor', Buffer.from('\ufeffimport "base.rotor"\nprobe at b {}', 'utf16le'));
    write('unrelated.rotor', `// import\n${ROTOR}`);
    await open('a.rotor', 'import "base.rotor"\nprobe at b {}');
    const { changes } = await ask('rename', 'a.rotor', { ...at(1, 9), newName: 'outboard' });
    assert.deepEqual(
      Object.entries(changes)
        .map(([file, edits]) => [basename(file), edits.map(({ range }) => range.start.line)])
        .sort(),
      [
        ['a.rotor', [1]],
        ['base.rotor', [5, 6]],
        ['closed.rotor', [1]],
      ],
    );
    assert.equal((await ask('references', 'a.rotor', { ...at(1, 9), context: { includeDeclaration: false } })).length, 3);
    assert.equal((await ask('definition', 'a.rotor', at(1, 9)))[0].targetUri, uri('base.rotor'));
    await assert.rejects(ask('rename', 'a.rotor', { ...at(1, 9), newName: 'a' }), /already the name/);
  });

  it('answers each request that it offers, for the text of the latest edit', async () => {
    const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
    await open('a.rotor', '');
    edit('a.rotor', `${ROTOR}disk at 0 {mass: 12 }`);
    assert.match((await ask('hover', 'a.rotor', at(6, 12))).contents.value, /disk's mass/);
    assert.equal((await ask('completion', 'a.rotor', at(6, 20))).items[0].label, 'kg');
    assert.equal((await ask('codeAction', 'a.rotor', { range, context: { diagnostics: [] } }))[0].title, 'Add the unit kg');
    assert.match((await ask('inlayHint', 'a.rotor', { range }))[0].label, /node 0/);
    assert.equal((await ask('documentHighlight', 'a.rotor', at(0, 7))).length, 3);
    assert.deepEqual(await ask('prepareRename', 'a.rotor', at(0, 7)), {
      start: { line: 0, character: 6 },
      end: { line: 0, character: 10 },
    });
    assert.equal((await ask('documentSymbol', 'a.rotor')).length, 4);
    assert.deepEqual(await ask('foldingRange', 'a.rotor'), [{ startLine: 0, endLine: 2 }]);
    assert.equal(capabilities.semanticTokensProvider.legend.tokenTypes[(await ask('semanticTokens/full', 'a.rotor')).data[3]], 'macro');
    assert.equal(
      (await ask('formatting', 'a.rotor', { options: { tabSize: 2, insertSpaces: true } }))[0].newText,
      `${ROTOR}disk at 0 { mass: 12 }\n`,
    );
  });
});
