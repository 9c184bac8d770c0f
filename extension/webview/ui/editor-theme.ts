import { DARK, LIGHT, type Theme } from '../../plots/theme';

/** The figures' colours, from the variables and classes that the editor sets on the page. */
export function editorTheme(): Theme {
  const { classList } = document.body;
  const base = classList.contains('vscode-light') || classList.contains('vscode-high-contrast-light') ? LIGHT : DARK;
  const contrast = classList.contains('vscode-high-contrast') || classList.contains('vscode-high-contrast-light');
  const style = getComputedStyle(document.body);
  const read = (name: string, fallback: string): string => style.getPropertyValue(`--vscode-${name}`).trim() || fallback;
  const text = read('foreground', base.text);
  return {
    ...base,
    text,
    background: read('editor-background', base.background),
    font: read('font-family', base.font),
    ...(contrast && { muted: text, grid: 'rgba(128, 128, 128, 0.4)' }),
  };
}

export function onThemeChange(listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(document.body, { attributeFilter: ['class'] });
  observer.observe(document.documentElement, { attributeFilter: ['style'] });
}
