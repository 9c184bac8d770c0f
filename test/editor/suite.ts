import { PATIENCE } from '../until';
import { editorOrSkip, type Editor, type EditorOptions } from './editor';

/** Call it in a `describe`: its tests share one editor, which is cleared between them. A failure leaves a screenshot in .cache/screenshots/. */
export function sharedEditor(options: EditorOptions) {
  const suite = {} as { editor: Editor };
  before(async function () {
    suite.editor = await editorOrSkip(this, options);
  });
  beforeEach(async function () {
    this.currentTest?.timeout(5 * PATIENCE);
    this.timeout(5 * PATIENCE);
    await suite.editor.reset();
  });
  afterEach(async function () {
    if (this.currentTest?.isFailed()) await suite.editor.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-').slice(0, 40)}`);
  });
  after(() => suite.editor?.stop());
  return suite;
}
