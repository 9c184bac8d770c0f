import type { BearingModel, BearingModels } from '../model/bearings/bearing-model';
import { CLOSED_FORMS } from '../model/bearings/closed-forms';
import type { BearingTypeName, GeometryOf } from '../model/machine';
import { padBearing, thrustBearing } from './film-models';

/** Every type. One that needs the kernels is listed here alone, out of reach of language/. */
const MODELS: BearingModels = {
  ...CLOSED_FORMS,
  plain_journal: padBearing,
  axial_groove: padBearing,
  partial_arc: padBearing,
  elliptical: padBearing,
  offset_halves: padBearing,
  multi_lobe: padBearing,
  pressure_dam: padBearing,
  tilting_pad: padBearing,
  tapered_land: thrustBearing,
  tilting_thrust: thrustBearing,
};

export function bearingModel<Type extends BearingTypeName>(
  geometry: GeometryOf<Type> & { type: Type },
  monitor?: () => void,
): BearingModel {
  return MODELS[geometry.type as Type](geometry, monitor);
}
