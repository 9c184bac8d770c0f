/** One bundle serves the panel and the report, so that Plotly is shipped once. */
import type { FromPanel } from '../protocol';
import { drawReport } from './draw-report';
import { REPORT_DATA_ID } from '../report/data';
import { registerToolkit } from './toolkit';
import { Panel } from './ui/panel';
import type { SavedState } from './ui/store';

declare function acquireVsCodeApi(): {
  postMessage(message: FromPanel): void;
  getState(): SavedState | undefined;
  setState(state: SavedState): void;
};

const report = document.getElementById(REPORT_DATA_ID);
if (report) {
  void drawReport(JSON.parse(report.textContent));
} else {
  registerToolkit();
  const editor = acquireVsCodeApi();
  const panel = new Panel(
    message => editor.postMessage(message),
    state => editor.setState(state),
    editor.getState(),
  );
  window.addEventListener('message', event => panel.receive(JSON.parse(event.data)));
}
