import { intervalOf } from '../../solver/model/interpolation';
import type { Location, Place } from '../../solver/model/machine';
import type { PropertyName } from '../catalogue';
import { listed, type Problems } from '../diagnostics/problems';
import { insertion } from '../syntax/edits';
import type { Declaration } from '../program/declarations';
import { formatIn, formatQuantity } from '../units/quantities';
import { isDamaged, spanOf, type Span } from '../syntax/source-file';
import { capitalised, literalIn, title } from '../syntax/tree';
import { describeCycle } from '../values/lets';
import type { Anchor } from '../values/references';
import type { Giving, Reading } from './reading';

/** A shaft's nodes, as far as its lengths are known. */
export interface Layout {
  shaft: Reading<'shaft'>;
  nodes: number[];
  complete: boolean;
}

/** Positions closer than this share of a shaft's length are one: sums of lengths round differently from a written z. */
const SAME_POINT = 1e-9;

function layoutOf(shaft: Reading<'shaft'>): Layout {
  const start = shaft.orphaned ? undefined : shaft.find('start'),
    nodes = start === undefined ? [] : [start];
  for (const segment of nodes.length > 0 ? shaft.children : []) {
    const length = segment.find('length');
    if (length === undefined) break;
    nodes.push(nodes[nodes.length - 1] + length);
  }
  const whole = !shaft.declaration.flawed && !isDamaged(spanOf(shaft.block));
  return { shaft, nodes, complete: whole && nodes.length > Math.max(1, shaft.children.length) };
}

/** Turns written locations into positions on shafts. Undefined means that the cause has been reported, here or earlier. */
export class Locator {
  readonly layouts = new Map<string, Layout>();
  private readonly nodeOfSegment = new Map<Reading, number>();
  private readonly places = new Map<Reading, Place | undefined>();

  constructor(
    shafts: Reading<'shaft'>[],
    private readonly readings: Map<Declaration, Reading>,
    private readonly problems: Problems,
  ) {
    for (const shaft of shafts) {
      if (!this.layouts.has(shaft.name)) this.layouts.set(shaft.name, layoutOf(shaft));
      shaft.children.forEach((segment, i) => this.nodeOfSegment.set(segment, i));
    }
  }

  /** The node at a segment's left end. */
  nodeOf(segment: Reading): number {
    return this.nodeOfSegment.get(segment)!;
  }

  /** Where a block is. A chain of blocks at other blocks is followed without recursion. */
  place(start: Reading): Place | undefined {
    const chain = new Set<Reading>();
    let link: Reading | undefined = start;
    for (; link && !this.places.has(link) && !chain.has(link); link = this.neighbour(link.anchor)) chain.add(link);
    const path = [...chain];
    if (link && chain.has(link)) {
      const last = path.pop()!,
        names = [...chain].slice([...chain].indexOf(link)).map(each => each.name);
      this.places.set(last, this.problems.report('cycle', spanOf(last.anchor!.expression), describeCycle(names, 'is located at itself')));
    }
    for (const reading of path.reverse()) {
      const place = reading.block.kind === 'support' ? { support: reading.name } : reading.anchor && this.resolve(reading.anchor);
      const fits =
        !place ||
        !reading.anchor ||
        reading.declaration.spec.at === 'place' ||
        this.onShaft(place, reading.anchor, capitalised(title(reading.block)));
      this.places.set(reading, fits ? place : undefined);
    }
    return this.places.get(start);
  }

  /** For a block that can only be on a shaft. */
  location(reading: Reading): Location | undefined {
    return this.place(reading) as Location | undefined;
  }

  /** The value of a property that holds a location. */
  locationIn<Name extends PropertyName>(reading: Giving<NoInfer<Name>, Anchor | undefined>, name: Name): Location | undefined {
    const anchor = reading.get(name),
      place = anchor && this.resolve(anchor);
    return place && this.onShaft(place, anchor, `\`${name}\``);
  }

  /** Those of all such properties of a block. */
  locationsIn(reading: Reading): (Location | undefined)[] {
    return reading.locationNames.map(name => this.locationIn(reading, name));
  }

  /** The point of a shaft at z, moved onto a node that is only rounding away. */
  pointOn(shaft: string, z: number, span: Span, unit?: string): Location | undefined {
    const {
      nodes,
      complete,
      shaft: { block },
    } = this.layouts.get(shaft)!;
    if (!complete) return undefined;
    const [first, last] = [nodes[0], nodes[nodes.length - 1]],
      slack = SAME_POINT * (last - first);
    const i = intervalOf(nodes, z);
    if (z >= first - slack && z <= last + slack) {
      return { shaft, z: [nodes[i], nodes[i + 1]].find(node => Math.abs(node - z) <= slack) ?? z };
    }
    const show = (value: number): string => (unit ? formatIn(value, unit, 10) : formatQuantity(value, 'length', 'SI', 10));
    const which = block.name === undefined ? 'the shaft' : title(block);
    return this.problems.report('off-shaft', span, `z = ${show(z)} is off ${which}, which runs from ${show(first)} to ${show(last)}.`);
  }

  private onShaft(place: Place, { expression }: Anchor, subject: string): Location | undefined {
    if ('shaft' in place) return place;
    const message = `${subject} must be on a shaft, but \`${place.support}\` is a support.`;
    return this.problems.report('invalid-location', spanOf(expression), message);
  }

  private neighbour(anchor: Anchor | undefined): Reading | undefined {
    return anchor?.target && anchor.part === undefined ? this.readings.get(anchor.target) : undefined;
  }

  private resolve(anchor: Anchor): Place | undefined {
    const span = spanOf(anchor.expression),
      origin = anchor.target ? this.named(anchor) : this.counted(anchor, span);
    if (!origin) return undefined;
    if ('support' in origin) {
      const moved = anchor.offset !== 0 || anchor.shaft;
      return moved
        ? this.problems.report('invalid-location', span, `Support \`${origin.support}\` has no position to measure from.`)
        : origin;
    }
    if (anchor.shaft && anchor.shaft.block.name !== origin.shaft) {
      const message = `\`${anchor.target!.block.name}\` is on shaft \`${origin.shaft}\`, not on \`${anchor.shaft.block.name}\`.`;
      return this.problems.report('invalid-location', span, message);
    }
    const written = anchor.expression.$type === 'OnShaft' ? anchor.expression.position : anchor.expression;
    return this.pointOn(origin.shaft, origin.z + anchor.offset, span, literalIn(written)?.unit);
  }

  private named({ target, part }: Anchor): Place | undefined {
    const reading = this.readings.get(target!)!;
    if (part === undefined) return this.place(reading);
    const shaft = reading.parent ?? reading,
      layout = this.layouts.get(shaft.name)!;
    if (!layout.complete || layout.shaft !== shaft) return undefined;
    const first = reading.parent ? this.nodeOf(reading) : 0;
    const [start, end] = [layout.nodes[first], layout.nodes[reading.parent ? first + 1 : layout.nodes.length - 1]];
    return { shaft: shaft.name, z: part === 'start' ? start : part === 'end' ? end : (start + end) / 2 };
  }

  /** The origin of a z or a node number. */
  private counted({ shaft, node }: Anchor, span: Span): Location | undefined {
    if (!shaft && this.layouts.size > 1) {
      const names = [...this.layouts.values()].flatMap(layout => layout.shaft.block.name ?? []).slice(0, 10);
      const fixes = names.map(name => insertion(span.end, ` on ${name}`, `Put it on ${name}`));
      const advice =
        names.length > 0
          ? `add ${listed(
              names.map(name => `on ${name}`),
              'or',
            )}`
          : 'name them, and add `on` and a name';
      return this.problems.report('invalid-location', span, `There are several shafts: ${advice}.`, fixes);
    }
    const layout = shaft ? this.layouts.get(shaft.block.name!) : this.layouts.values().next().value;
    if (!layout?.complete) return undefined;
    const z = node === undefined ? 0 : layout.nodes[node];
    if (z !== undefined) return { shaft: layout.shaft.name, z };
    const message =
      `There is no node ${node}: the shaft has nodes 0 to ${layout.nodes.length - 1}. ` +
      `Nodes are the ends of segments; \`elements\` adds none.`;
    return this.problems.report('off-shaft', span, message);
  }
}
