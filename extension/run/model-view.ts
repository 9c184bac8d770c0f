import type { Model } from '../../solver/model/analyses';
import type { ModelView } from '../protocol';

export function modelView(file: string, { machine, units, analyses }: Model): ModelView {
  return { file, machine, units, analyses: analyses.map(entry => entry.analysis) };
}
