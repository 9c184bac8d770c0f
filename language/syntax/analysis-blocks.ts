import { lexer } from './services';

/** The analyses of a text, half-typed or not, with the lines of their heads counted from 1. */
export function analysisBlocks(text: string): { name: string; kind: string; line: number }[] {
  const { tokens } = lexer().tokenize(text).report;
  return tokens.flatMap(({ type, line }, i) => {
    if (type !== 'analysis' || tokens[i + 1]?.type !== 'ID') return [];
    const [kind, name] = [tokens[i + 1], tokens[i + 2]?.type === 'ID' ? tokens[i + 2] : tokens[i + 1]];
    return [{ name: name.text.normalize('NFC'), kind: kind.text, line: line + 1 }];
  });
}
