import { button } from '../toolkit';
import { element } from './dom';

/** A button that drops a sheet under the toolbar. Escape or a click elsewhere closes it. */
export function popover(
  label: string,
  action: string,
  title: string,
  ...content: HTMLElement[]
): { opener: HTMLElement; sheet: HTMLElement } {
  const sheet = element('div', { class: 'sheet', popover: 'auto', 'aria-label': title }, ...content);
  // A press on the button closes the sheet before the click arrives, which must not then open it again.
  let wasOpen = false;
  const opener = button(label, action, 'secondary', title, () => {
    const closing = wasOpen || sheet.matches(':popover-open');
    wasOpen = false;
    sheet.style.top = `${opener.getBoundingClientRect().bottom + 4}px`;
    sheet.togglePopover(!closing);
    if (!closing) sheet.querySelector<HTMLElement>('fieldset:not([hidden]) :checked, button')?.focus();
  });
  opener.classList.add('drops');
  opener.addEventListener('pointerdown', () => (wasOpen = sheet.matches(':popover-open')));
  sheet.addEventListener('toggle', () => (opener.ariaExpanded = String(sheet.matches(':popover-open'))));
  return { opener, sheet };
}
