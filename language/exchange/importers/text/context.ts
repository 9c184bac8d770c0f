import type { Tagged } from '../draft/draft';
import { comment, type Line } from './lines';
import { Materials } from './materials';
import { Names, tagRemark } from './names';
import { quantityText, type Measure, type System } from './quantities';

/** What the blocks of one model share: its names, materials and units. */
export class Context {
  readonly materials: Materials;
  private readonly names = new Names();
  private readonly given = new Map<Tagged, string>();

  constructor(private readonly system: System) {
    this.materials = new Materials(system);
  }

  /** Gives the block its name, once. */
  claim(block: Tagged, kind: string, tag = block.tag): void {
    this.given.set(block, this.names.claim(tag, kind));
  }

  nameOf(block: Tagged): string {
    return this.given.get(block) ?? '';
  }

  /** The comments that stand above a block. */
  remarks(block: Tagged & { remark?: string }): Line[] {
    return [...tagRemark(block.tag, this.nameOf(block)), ...(block.remark ? [block.remark] : [])].flatMap(text => comment(text));
  }

  quantity(value: number | number[], measure: Measure): string {
    return quantityText(value, measure, this.system);
  }
}
