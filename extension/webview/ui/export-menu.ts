import { EXPORT_FORMATS, type ExportFormat } from '../../protocol';
import { element, stepTo } from './dom';
import { popover } from './popover';
import type { Services } from './services';

export function exportMenu(services: Services): HTMLElement[] {
  const items = (Object.keys(EXPORT_FORMATS) as ExportFormat[]).map(format => {
    const item = element('button', { role: 'menuitem', 'data-export': format }, `${EXPORT_FORMATS[format].title}…`);
    item.addEventListener('click', () => {
      sheet.hidePopover();
      services.post({ type: 'export', format });
    });
    return item;
  });
  const { opener, sheet } = popover('Export', 'export', 'Export a report, the results or the model', ...items);
  sheet.role = 'menu';
  sheet.addEventListener('keydown', event => stepTo(event, items, ['ArrowUp', 'ArrowDown'])?.focus());
  return [opener, sheet];
}
