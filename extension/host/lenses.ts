import * as vscode from 'vscode';
import { analysisBlocks } from '../../language/syntax/analysis-blocks';
import { resultTitle } from '../run/lens-titles';
import { isModel } from './documents';
import type { Sessions } from './sessions';

/** The editor drops a plain space after a lens's icon. */
const withGap = (title: string): string => title.replace(/^(\$\([\w-]+\)) /, '$1\u00a0');

export function lensProvider(sessions: Sessions): vscode.CodeLensProvider {
  return {
    onDidChangeCodeLenses: sessions.onChange,
    provideCodeLenses(document) {
      if (!isModel(document)) return [];
      const { uri } = document;
      const session = sessions.find(uri);
      const lens = (line: number, title: string, command: string, tooltip: string, name?: string): vscode.CodeLens =>
        new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), {
          title: withGap(title),
          command,
          tooltip,
          arguments: [uri, name],
        });
      const blocks = analysisBlocks(document.getText());
      const perBlock = blocks.flatMap(({ name, line }) => {
        const title = session && resultTitle(session, name);
        return [
          session?.analyses.get(name)?.progress === undefined
            ? lens(line, '$(play) Run', 'rotor.run', 'Solve this analysis', name)
            : lens(line, '$(debug-stop) Cancel', 'rotor.cancel', 'Stop solving', name),
          ...(title ? [lens(line, title, 'rotor.preview', 'Show the result', name)] : []),
        ];
      });
      return blocks.length === 0 ? [] : [lens(1, '$(run-all) Run all', 'rotor.runAll', 'Solve every analysis of this file'), ...perBlock];
    },
  };
}
