import type { WrittenUnits } from '../../solver/model/analyses';

/** Every switch that changes how results read, with its choices. None needs a new solve. */
export const DISPLAY_CHOICES = {
  speed: ['rpm', 'Hz', 'rad/s'],
  frequency: ['rpm', 'Hz', 'rad/s'],
  derivative: ['displacement', 'velocity', 'acceleration'],
  displacement: ['µm', 'mm', 'mil'],
  amplitude: ['0-pk', 'pk-pk', 'RMS'],
  angle: ['deg', 'rad'],
  axes: ['linear', 'log', 'log-log'],
  system: ['SI', 'US'],
} as const;

export type Display = { [Key in keyof typeof DISPLAY_CHOICES]: (typeof DISPLAY_CHOICES)[Key][number] };

export function defaultDisplay(units: WrittenUnits): Display {
  return {
    speed: units.speed,
    frequency: units.speed,
    derivative: 'displacement',
    displacement: units.system === 'US' ? 'mil' : 'µm',
    amplitude: '0-pk',
    angle: units.angle,
    axes: 'linear',
    system: units.system,
  };
}

/** Displacement, zero to peak: the response as the solver gives it. */
export const SI_DISPLAY = defaultDisplay({ speed: 'rad/s', angle: 'rad', system: 'SI' });
