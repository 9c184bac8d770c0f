import { DISPLAY_CHOICES, type Display } from '../../present/display';
import { element } from './dom';
import { popover } from './popover';
import type { Services } from './services';

const LABELS: Record<keyof Display, string> = {
  speed: 'Speed',
  frequency: 'Frequency',
  derivative: 'Motion',
  displacement: 'Vibration',
  amplitude: 'Amplitude',
  angle: 'Angle',
  axes: 'Axes',
  system: 'Other units',
};

export interface UnitsMenu {
  elements: HTMLElement[];
  /** Offers the switches that matter in the view on show. */
  update(switches: (keyof Display)[]): void;
}

export function unitsMenu(services: Services): UnitsMenu {
  const { store } = services;
  const groups = (Object.keys(LABELS) as (keyof Display)[]).map(key => {
    const radios = DISPLAY_CHOICES[key].map(value => element('input', { type: 'radio', name: key, value }) as HTMLInputElement);
    const row = element(
      'fieldset',
      { 'data-switch': key, 'aria-label': LABELS[key] },
      element('span', {}, LABELS[key]),
      ...radios.map(radio => element('label', { 'data-choice': radio.value }, radio, radio.value)),
    );
    row.addEventListener('change', event => {
      store.switched = { ...store.switched, [key]: (event.target as HTMLInputElement).value };
      services.changed();
    });
    return { key, row, radios };
  });
  const { opener, sheet } = popover('Units', 'units', 'Units and axes', ...groups.map(({ row }) => row));
  return {
    elements: [opener, sheet],
    update(switches) {
      for (const { key, row, radios } of groups) {
        row.hidden = !switches.includes(key);
        for (const radio of radios) radio.checked = radio.value === store.display[key];
      }
    },
  };
}
