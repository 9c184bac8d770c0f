import type { BearingGeometry } from '../../solver/model/machine';
import type { Absent, PlainValue, PropertySpec } from './spec';

export type Properties = Record<string, PropertySpec>;

/** The values of a block that has no error, with its type's defaults. */
export type ValuesOf<Specs> = { [Name in keyof Specs]: PlainValue<Specs[Name]> | Absent<Specs[Name]> };

export interface BearingTypeSpec<Specs, Geometry> {
  help: string;
  properties: Specs;
  lower(values: ValuesOf<Specs>): Geometry;
}

export const bearingType = <Specs extends Properties, Geometry extends BearingGeometry>(
  spec: BearingTypeSpec<Specs, Geometry>,
): typeof spec => spec;
