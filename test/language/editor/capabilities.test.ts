import assert from 'node:assert/strict';
import { SUGGEST_COMMAND } from '../../../language/editor/host-contract';
import { until } from '../../until';
import { ROTOR } from '../models';
import { at, scratchWorkspace } from './served';

const TEXT = `${ROTOR}/** a*b \`c\` */\nlet k = 2 N*s/m\ndisk at 0 { mass: 12 }\nanalysis modal {\n  modes: 2\n}\n`;
const range = { start: { line: 8, character: 0 }, end: { line: 9, character: 0 } };
const RICH = {
  workspace: { inlayHint: { refreshSupport: true }, semanticTokens: { refreshSupport: true } },
  textDocument: {
    definition: { linkSupport: true },
    hover: { contentFormat: ['markdown'] },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [19] } },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    publishDiagnostics: { relatedInformation: true },
  },
};

describe("the client's capabilities", () => {
  const { serve, write } = scratchWorkspace();

  /** What a client gets of each feature. */
  async function answers(capabilities, initializationOptions?) {
    const server = await serve({ capabilities, initializationOptions }),
      { open, ask, diagnosed } = server;
    write('a.rotor', ROTOR);
    await open('b.rotor', 'import "a.rotor"');
    await diagnosed('b.rotor', []);
    await open('a.rotor', TEXT);
    return {
      ...server,
      imported: (await diagnosed('b.rotor', ['missing-unit']))[0],
      definition: (await ask('definition', 'a.rotor', at(4, 14)))[0],
      hover: (await ask('hover', 'a.rotor', at(7, 4))).contents,
      symbols: await ask('documentSymbol', 'a.rotor'),
      items: [...(await ask('completion', 'a.rotor', at(12, 0))).items, ...(await ask('completion', 'a.rotor', at(8, 18))).items],
      fixes: await ask('codeAction', 'a.rotor', { range, context: { diagnostics: [] } }),
      folds: await ask('foldingRange', 'a.rotor'),
    };
  }

  it('give a client that has none the plainest forms, and no request', async () => {
    const { capabilities, uri, requests, imported, definition, hover, symbols, items, fixes } = await answers({});
    assert.deepEqual([capabilities.renameProvider, capabilities.codeActionProvider, fixes, requests], [true, false, [], []]);
    assert.equal(imported.relatedInformation, undefined);
    assert.deepEqual(definition, { uri: uri('a.rotor'), range: { start: { line: 0, character: 6 }, end: { line: 0, character: 10 } } });
    assert.equal(hover.kind, 'plaintext');
    assert.match(hover.value, /^let k\n\na\*b `c`\n\n2 N\*s\/m/);
    assert.deepEqual(
      symbols.slice(0, 2).map(({ name, containerName }) => [name, containerName]),
      [
        ['main', undefined],
        ['hub', 'main'],
      ],
    );
    assert.deepEqual(
      symbols.filter(({ kind, location, children }) => kind > 18 || !location || children),
      [],
    );
    assert.equal(items.find(({ label }) => label === 'let').textEdit.newText, 'let k = 10 MN/m');
    assert.deepEqual(
      items.filter(
        ({ kind, insertTextFormat, textEdit, documentation, command, preselect }) =>
          kind > 18 ||
          insertTextFormat !== 1 ||
          textEdit.newText.includes('$') ||
          typeof documentation === 'object' ||
          command ||
          preselect,
      ),
      [],
    );
  });

  it('give a client that has them the richest', async () => {
    const all = await answers(RICH, { commands: [SUGGEST_COMMAND] }),
      item = label => all.items.find(each => each.label === label);
    assert.deepEqual([all.capabilities.renameProvider, all.capabilities.executeCommandProvider], [{ prepareProvider: true }, undefined]);
    assert.deepEqual([all.definition.targetUri, all.imported.relatedInformation[0].location.uri], [all.uri('a.rotor'), all.uri('a.rotor')]);
    assert.deepEqual([all.hover.kind, item('disk').documentation.kind, all.symbols[0].children[0].name], ['markdown', 'markdown', 'hub']);
    assert.deepEqual([item('let').textEdit.newText, item('import').command.command], ['let ${1:k} = ${2:10 MN/m}', SUGGEST_COMMAND]);
    assert.deepEqual([all.fixes[0].kind, typeof all.fixes[0].isPreferred, all.folds.length], ['quickfix', 'boolean', 2]);
    assert.deepEqual(
      new Set(all.requests.map(({ method }) => method)),
      new Set(['workspace/inlayHint/refresh', 'workspace/semanticTokens/refresh']),
    );
  });

  it('bring a fix as a command, keep to a limit on folds, and register nothing', async () => {
    const {
      client,
      uri,
      requests,
      fixes: [fix],
      folds,
    } = await answers({
      workspace: { applyEdit: true, configuration: true, workspaceFolders: true },
      textDocument: { foldingRange: { rangeLimit: 1 } },
    });
    await client.sendRequest('workspace/executeCommand', fix);
    await until(() => requests.length > 0);
    assert.deepEqual(
      requests.map(({ method }) => method),
      ['workspace/applyEdit'],
    );
    assert.match(requests[0].params.edit.changes[uri('a.rotor')][0].newText, /kg/);
    assert.equal(folds.length, 1);
  });
});
