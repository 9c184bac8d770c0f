import type { BearingModel, BearingModels } from '../model/bearings/bearing-model';
import { CLOSED_FORMS } from '../model/bearings/closed-forms';
import type { BearingTypeName, GeometryOf } from '../model/machine';

/** Every type. One that needs the kernels is listed here alone, out of reach of language/. */
const MODELS: BearingModels = { ...CLOSED_FORMS };

export function bearingModel<Type extends BearingTypeName>(geometry: GeometryOf<Type> & { type: Type }): BearingModel {
  return MODELS[geometry.type as Type](geometry);
}
