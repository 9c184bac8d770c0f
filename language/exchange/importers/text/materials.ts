import type { Material } from '../../../../solver/model/machine';
import { BUILT_IN_MATERIALS } from '../../../catalogue/materials';
import type { Origin } from '../notes';
import { block, comment, propertyText, type Line, type Property } from './lines';
import { Names, tagRemark } from './names';
import { quantityText, type System } from './quantities';

/** Defines each distinct material once, as it is first used. */
export class Materials {
  readonly blocks: Line[][] = [];
  private readonly names = new Names();
  private readonly byContent = new Map<string, string>();

  constructor(private readonly system: System) {}

  nameOf(material: Material, origin: Origin): string {
    const entries = this.entries(material);
    const known = this.byContent.get(entries.join());
    if (known) return known;
    const builtIn = BUILT_IN_MATERIALS.get(material.name.toLowerCase());
    const same = builtIn !== undefined && this.entries(builtIn).join() === entries.join();
    const name = this.names.claim(same ? builtIn.name : material.name, 'material');
    this.byContent.set(entries.join(), name);
    if (!same || name !== builtIn.name) {
      this.blocks.push([...tagRemark(material.name, name).flatMap(text => comment(text)), ...block(`material ${name}`, entries, origin)]);
    }
    return name;
  }

  private entries({ density, E, G }: Material): string[] {
    const properties: Property[] = [
      ['density', quantityText(density, 'density', this.system)],
      ['E', quantityText(E, 'modulus', this.system)],
      ['G', quantityText(G, 'modulus', this.system)],
    ];
    return properties.map(propertyText);
  }
}
