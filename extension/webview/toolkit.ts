/** The webview UI toolkit's controls. It is archived upstream, so only this file knows of it. */
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeDropdown,
  vsCodeOption,
  type Button,
  type Dropdown,
} from '@vscode/webview-ui-toolkit';
import { element } from './ui/dom';

export function registerToolkit(): void {
  provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeDropdown(), vsCodeOption());
}

export type ButtonElement = HTMLElement & Pick<Button, 'disabled'>;

export function button(
  text: string,
  action: string,
  appearance: 'primary' | 'secondary' | 'icon',
  title: string,
  click: () => void,
): ButtonElement {
  const control = element('vscode-button', { appearance, title, 'data-action': action }, text) as Button;
  control.addEventListener('click', () => control.disabled || click());
  return control;
}

export interface ListControl {
  element: HTMLElement;
  show(labels: string[], index: number): void;
}

export function dropdown(label: string, change: (index: number) => void): ListControl {
  const control = element('vscode-dropdown', { 'aria-label': label }) as Dropdown;
  control.addEventListener('change', () => change(control.selectedIndex));
  let shown = '';
  return {
    element: control,
    show(labels, index) {
      if (shown === JSON.stringify(labels)) return void (control.selectedIndex = index);
      shown = JSON.stringify(labels);
      control.replaceChildren(
        ...labels.map((text, i) => element('vscode-option', { value: String(i), ...(i === index && { selected: '' }) }, text)),
      );
    },
  };
}
