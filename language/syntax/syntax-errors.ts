import type { ParseResult } from 'langium';
import { insertion, replacement } from './edits';
import type { Block, ModelFile } from '../generated/ast';
import { isUnitSymbol } from '../units/symbols';
import { indexAt, OPERATORS, RESERVED_WORDS, SEPARATORS, VALUE_ENDS, type SyntaxProblem, type Token } from './tokens';

const NEEDS_AFTER: Partial<Record<Token['type'], string>> = {
  let: 'a name and a value, as in `let k = 1 MN/m`',
  import: 'a file name in double quotes, as in `import "./machine.rotor"`',
  analysis: 'a kind, as in `analysis modal { }`',
  at: 'a location, such as `0.5 m`, `node 7` or `main.end`',
  on: 'the name of a shaft',
  node: 'a node number',
  to: 'the end of the range',
  '.': '`start`, `mid` or `end`',
  '=': 'a value',
  '(': 'a value',
};

const OUT_OF_PLACE: Partial<Record<Token['type'], string>> = {
  '{': 'A `{` must follow the head of a block, as in `disk fan at 0.5 m { … }`.',
  to: 'A range has two ends, as in `0 rpm to 6000 rpm`, and cannot stand in a list or in parentheses.',
  at: '`at` belongs in the head of a block, after its name: `disk fan at 0.5 m { … }`.',
  on: '`on` follows a position, as in `at 0.5 m on outer`.',
  ':': 'A `:` must follow the name of a property.',
  '=': 'A `=` belongs in a `let`; a property takes a `:`.',
  '*': 'A value is missing before `*`. A power is written `^`.',
};

const problem = ({ start, end }: Token, message: string): SyntaxProblem => ({ code: 'syntax', message, start, end });

/** Says what is wrong at the token that the parser could not take, from its neighbours alone. */
function explain(tokens: Token[], index: number): SyntaxProblem {
  const [before, previous, found]: (Token | undefined)[] = [tokens[index - 2], tokens[index - 1], tokens[index]];
  const beside = previous?.line === found?.line;
  if (found && previous && beside && RESERVED_WORDS.has(found.type) && ['let', 'on', '.'].includes(previous.type)) return reserved(found);
  if (found?.type === '*' && previous?.type === '*') return problem(found, 'A power is written `^`, as in `d^2`.');
  if (previous?.type === ':' && before?.type === 'KEY') return problem(before, `\`${before.text}\` needs a value after its colon.`);
  if (previous?.type === 'ID' && before?.type === 'let') {
    return problem(previous, `Give the value after \`=\`: \`let ${previous.text} = …\`.`);
  }
  if (previous && (NEEDS_AFTER[previous.type] || OPERATORS.has(previous.type))) {
    return problem(previous, `\`${previous.text}\` must be followed by ${NEEDS_AFTER[previous.type] ?? 'a value'}.`);
  }
  if (!found) return problem(tokens[tokens.length - 1], 'The file ends in the middle of this entry.');
  const afterName =
    previous?.type === 'ID' && (before?.type === 'KIND' || before?.type === 'analysis' || tokens[index - 3]?.type === 'analysis');
  if (previous && beside && (previous.type === 'KIND' || afterName)) return inHeader(previous, found);
  if (OUT_OF_PLACE[found.type]) return problem(found, OUT_OF_PLACE[found.type]!);
  if (previous && VALUE_ENDS.has(previous.type)) return afterValue(previous, found);
  if (found.type === ',') return problem(found, 'A value is missing before this comma.');
  const message =
    `\`${found.text}\` cannot start an entry. Expected a block, as in \`disk fan at 0.5 m { … }\`, ` +
    `or a property, as in \`od: 50 mm\`.`;
  return problem(found, message);
}

function reserved(word: Token): SyntaxProblem {
  return problem(word, `\`${word.text}\` is a reserved word and cannot be a name.`);
}

function inHeader(previous: Token, found: Token): SyntaxProblem {
  if (previous.type === 'KIND' && RESERVED_WORDS.has(found.type)) return reserved(found);
  if (found.type === 'TEXT') return problem(found, 'A name has no quotes: it is made of letters, digits and `_`.');
  if (found.start === previous.end) return problem(found, `A name is made of letters, digits and \`_\`; it cannot hold \`${found.text}\`.`);
  const message =
    `\`${found.text}\` cannot follow \`${previous.text}\`. A block reads \`kind name at location { … }\`, ` +
    `and a property \`name: value\`.`;
  return problem(found, message);
}

function afterValue(previous: Token, found: Token): SyntaxProblem {
  if (found.type === ',') return problem(found, 'Parentheses hold one value. A list stands in `[ ]`.');
  if (previous.type === 'NUMBER' && found.type === 'NUMBER') {
    const message = `\`${found.text}\` follows another number. Part the values of a list with commas, and write a number with no spaces.`;
    return problem(found, message);
  }
  if (!isUnitSymbol(found.text)) return problem(found, `An operator or a comma is missing before \`${found.text}\`.`);
  if (previous.type === 'UNIT') {
    const fix = replacement({ start: previous.end, end: found.start }, '*', 'Join with *');
    return { ...problem(found, 'A unit has no space inside: join its parts with `*`.'), fixes: [fix] };
  }
  const message = `A unit can only follow a number or a list. To apply one here, write \`* 1 ${found.text}\`.`;
  return { ...problem(found, message), fixes: [insertion(found.start, '* 1 ', `Change to * 1 ${found.text}`)] };
}

function bodiless(parent: ModelFile | Block, tokens: Token[]): SyntaxProblem[] {
  return parent.entries.flatMap(block => {
    if (block.$type !== 'Block') return [];
    if (block.braced) return bodiless(block, tokens);
    const { offset, end } = block.$cstNode!,
      word = tokens[indexAt(tokens, offset)];
    if (parent.$type === 'Block' && !block.at) {
      const message = `\`${word.text}\` needs a colon and a value if it is a property, or \`{ }\` if it is a block.`;
      return { ...problem(word, message), fixes: [insertion(word.end, ':', 'Add a colon')] };
    }
    return {
      ...problem(word, `\`${word.text}\` starts a block, which needs \`{ }\` after its head.`),
      end,
      fixes: [insertion(end, ' {}', 'Add { }')],
    };
  });
}

/** The parser's errors in an engineer's words. */
export function syntaxErrors({ value, parserErrors }: ParseResult<ModelFile>, tokens: Token[]): SyntaxProblem[] {
  const found = parserErrors.map(({ token }) => (token.payload as number | undefined) ?? tokens.length);
  // A `}` after an error is only out of place because the parser skipped its `{`.
  const follows = (index: number): boolean =>
    tokens[index]?.type === '}' && (SEPARATORS.has(tokens[index - 1].type) || VALUE_ENDS.has(tokens[index - 1].type));
  const causes = found.filter((index, i) => i === 0 || !follows(index));
  // An error at a bracket that was put in as a repair has been reported with that repair.
  return [...causes.map(index => explain(tokens, index)).filter(({ start, end }) => end > start), ...bodiless(value, tokens)];
}
