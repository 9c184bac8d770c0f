/** The panel's page. Only its own script runs, and nothing is fetched. Plotly needs inline styles, and data and blob images to save a plot. */
export function pageHtml({ script, style, cspSource, nonce }: Record<'script' | 'style' | 'cspSource' | 'nonce', string>): string {
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${cspSource} 'unsafe-inline'; img-src data: blob:`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rotor</title>
<link rel="stylesheet" href="${style}">
<script defer nonce="${nonce}" src="${script}"></script>
</head>
<body></body>
</html>`;
}
