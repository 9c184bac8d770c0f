import { dropdown } from '../toolkit';
import type { Picker } from '../../views/view';
import { element } from './dom';
import type { Box, Services } from './services';

/** A list or a slider. */
export function pickerBox({ id, label, slider }: Picker, services: Services): Box<Picker> {
  let options: Picker['options'] = [];
  const choose = (index: number): void => options[index] && services.select({ [id]: options[index].value });
  const box = (...controls: HTMLElement[]): HTMLElement =>
    element('div', { class: 'picker wide', 'data-picker': id }, element('span', {}, label), ...controls);

  if (!slider) {
    const list = dropdown(label, choose);
    return {
      element: box(list.element),
      update(picker) {
        options = picker.options;
        list.show(
          options.map(option => option.label),
          picker.index,
        );
      },
    };
  }
  const range = element('input', { type: 'range', min: '0', 'aria-label': label }) as HTMLInputElement;
  const reading = element('output');
  range.addEventListener('input', () => choose(range.valueAsNumber));
  return {
    element: box(range, reading),
    update(picker) {
      options = picker.options;
      range.max = String(options.length - 1);
      range.value = String(picker.index);
      reading.textContent = range.ariaValueText = options[picker.index].label;
    },
  };
}
