/** One file that needs nothing else: the text and the tables are plain HTML, and its script draws the plots. */
import type { Analysis } from '../../solver/model/analyses';
import type { AnalysisResult, ResultDocument } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import { sha256 } from '../export/sha256';
import { machineFigures } from '../machine/key-figures';
import { inputTables, loadTables } from '../machine/tables';
import { html, type Markup } from '../markup/html';
import { keyFiguresMarkup } from '../markup/key-figures';
import { fileName, noticesMarkup } from '../markup/notices';
import { tableMarkup } from '../markup/table';
import { defaultDisplay, type Display } from '../present/display';
import type { Table } from '../present/table';
import type { ModelView } from '../protocol';
import { headline, keyFigures, resultTables } from '../results/summary';
import { REPORT_DATA_ID, type ReportData } from './data';

export interface ReportInput {
  version: string;
  view: ModelView;
  document: ResultDocument;
  sources: { file: string; text: string }[];
}

const NOT_SOLVED = 'Not solved: it was left out of this run, or it failed with one of the errors listed.';

/** A point-by-point table is folded, and so is printed only if the reader opens it. */
function tableSection(table: Table, folded = table.series === true): Markup {
  return folded
    ? html`<details data-table="${table.id}"><summary>${table.title}</summary>${tableMarkup(table)}</details>`
    : html`<div class="table" data-table="${table.id}"><h3>${table.title}</h3>${tableMarkup(table)}</div>`;
}

function analysisSection(analysis: Analysis, index: number, display: Display, result?: AnalysisResult, plots?: number): Markup {
  const tables = result ? [...resultTables(result, display), ...loadTables(analysis, display)] : [];
  return html`<section id="analysis-${index}" data-analysis="${analysis.name}">
<div class="opening"><h2>${presenterOf(analysis.kind).title}: ${analysis.name}</h2>
${result ? keyFiguresMarkup(keyFigures(result, display)) : html`<p class="notice error">${NOT_SOLVED}</p>`}</div>
${tables.filter(table => !table.series).map(table => tableSection(table))}
${result && html`<div class="plots" data-plots="${plots}"></div>`}
${tables.filter(table => table.series).map(table => tableSection(table))}
</section>`;
}

function body({ version, view, document, sources }: ReportInput, display: Display, solved: Map<string, AnalysisResult>): Markup {
  const contents = view.analyses.map(({ name, kind }, i) => {
    const result = solved.get(name);
    const bad = !result || keyFigures(result, display).some(({ tone }) => tone === 'bad');
    return html`<tr class="${bad && 'bad'}"><td><a href="#analysis-${i}">${name}</a></td><td>${presenterOf(kind).title}</td>
<td class="prose">${result ? headline(result, display) : NOT_SOLVED}</td></tr>`;
  });
  const sections = view.analyses.map((analysis, i) =>
    analysisSection(analysis, i, display, solved.get(analysis.name), [...solved.keys()].indexOf(analysis.name)),
  );
  const listing = (text: string): Markup[] =>
    text
      .replace(/\s+$/, '')
      .split(/\r\n|\r|\n/)
      .map(line => html`<span>${line}\n</span>`);
  return html`<header><h1>${fileName(view.file)}</h1><p>Rotordynamic analysis, made with Rotor ${version}</p></header>
<noscript><p class="notice warning">The plots need JavaScript.</p></noscript>
<section>${keyFiguresMarkup(machineFigures(view.machine, display))}<div class="plots" data-plots="drawing"></div></section>
${contents.length > 0 && html`<section><h2>Summary</h2><table data-table="summary"><tbody>${contents}</tbody></table></section>`}
<section><h2>Warnings and errors</h2>${document.diagnostics.length > 0 ? noticesMarkup(document.diagnostics) : html`<p>None.</p>`}</section>
${sections}
<section><h2>Inputs</h2>${inputTables(view.machine, display).map(table => tableSection(table, false))}
<div class="plots" data-plots="machine"></div></section>
<section><h2>The model's text</h2>${sources.map(({ file, text }) => html`<h3>${fileName(file)}</h3><pre>${listing(text)}</pre>`)}</section>`;
}

export function reportHtml(input: ReportInput, assets: { script: string; style: string }): string {
  const {
    view,
    document: { analyses },
  } = input;
  const display = defaultDisplay(view.units);
  const solved = new Map(view.analyses.filter(({ name }) => Object.hasOwn(analyses, name)).map(({ name }) => [name, analyses[name]]));
  // Source places hold the author's paths, which a reader has no use for.
  const machine = JSON.parse(JSON.stringify(view.machine, (key, value) => (key === 'source' ? undefined : value)));
  const data: ReportData = { machine, display, results: [...solved.values()] };
  // These sequences would end a script element, or keep it from ending. In code they occur only in strings and patterns.
  const script = assets.script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  const hash = btoa(String.fromCharCode(...sha256(script)));
  const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data: blob:`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=740">
${html`<title>${fileName(view.file)}: Rotor report</title>`.text}
<style>${assets.style}</style>
</head>
<body class="report">
${body(input, display, solved).text}
<script type="application/json" id="${REPORT_DATA_ID}">${JSON.stringify(data).replace(/</g, '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
