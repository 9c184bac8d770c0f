import type { Model } from '../../solver/model/analyses';
import type { Lowering } from '../lower/lowering';

export function advise(_lowering: Lowering, _model?: Model): void {}
