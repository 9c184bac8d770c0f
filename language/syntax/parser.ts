import { createParser, LangiumParser, type LangiumCoreServices } from 'langium';

/** All that is kept of the concrete syntax of a node. */
class Extent {
  offset = -1;
  end = -1;
  /** Langium clears this; declaring it keeps all extents of one shape. */
  astNode: undefined;

  constructor(readonly root: { fullText: string }) {}

  get length(): number {
    return this.end - this.offset;
  }

  /** Langium hands a binary expression its left operand through this. */
  get content(): { push(part: Extent): void } {
    return { push: part => this.cover(part.offset, part.end) };
  }

  cover(offset: number, end: number): void {
    if (this.offset < 0) this.offset = offset;
    if (end > this.end) this.end = end;
  }
}

/** Stands in for Langium's builder of the concrete syntax tree, and notes only where each node starts and ends. */
class ExtentBuilder {
  private root = { fullText: '' };
  private stack: Extent[] = [];

  buildRootNode(fullText: string): void {
    this.root = { fullText };
    this.stack = [new Extent(this.root)];
  }

  buildCompositeNode(): Extent {
    const extent = new Extent(this.root);
    this.stack.push(extent);
    return extent;
  }

  /** The token serves as its own leaf. */
  buildLeafNode<T extends { startOffset: number; endOffset: number }>(token: T): T {
    this.stack[this.stack.length - 1].cover(token.startOffset, token.endOffset + 1);
    return token;
  }

  construct(node: { $cstNode?: Extent }): void {
    const extent = (node.$cstNode = this.stack.pop()!);
    this.stack[this.stack.length - 1]?.cover(extent.offset, extent.end);
  }

  removeNode(): void {}

  addHiddenNodes(): void {}
}

/**
 * Langium's parser without its concrete syntax tree, which takes most of the time and memory of a parse, and which the token list
 * replaces. Of a node's `$cstNode`, only `offset`, `end` and `root.fullText` exist. The builder is a private member of the parser,
 * so this depends on the exact version of Langium in package.json.
 */
export function createRotorParser(services: LangiumCoreServices): LangiumParser {
  const parser = Object.assign<LangiumParser, object>(new LangiumParser(services), { nodeBuilder: new ExtentBuilder() });
  createParser(services.Grammar, parser, services.parser.Lexer.definition).finalize();
  return parser;
}
