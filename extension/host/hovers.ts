import * as vscode from 'vscode';
import { fileName } from '../markup/notices';
import { operatingPoints, type OperatingPoint } from '../run/film-hover';
import { fileOf } from './documents';
import type { Sessions } from './sessions';

/** Two to a line, so that all fit under the language server's hover without scrolling. */
function paired(figures: OperatingPoint['figures']): string {
  return figures.map(([label, value], i) => `${i % 2 === 0 ? '\n-' : ' ·'} ${label}: **${value}**`).join('');
}

/** The editor shows it with the language server's hover. A bearing in an imported file has the results of each model that imports it. */
export function hoverProvider(sessions: Sessions): vscode.HoverProvider {
  return {
    provideHover(document, position) {
      const path = fileOf(document.uri);
      if (path === undefined) return undefined;
      const { text } = document.lineAt(position);
      const contents = sessions.all.flatMap(session => {
        const file = session.spellingOf(path);
        if (file === undefined) return [];
        return operatingPoints(session, { file, line: position.line + 1, column: position.character + 1 }, text).map(
          ({ origin, figures }) => {
            const markdown = new vscode.MarkdownString().appendText(
              session.file === path ? origin : `${origin} (${fileName(session.file)})`,
            );
            return markdown.appendMarkdown(`\n\n${paired(figures)}`);
          },
        );
      });
      return contents.length > 0 ? new vscode.Hover(contents) : undefined;
    },
  };
}
