import type { Markup } from '../../markup/html';

/** Strings among the children become text, never markup. */
export function element(tag: string, attributes: Record<string, string> = {}, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const contents = new WeakMap<Element, string>();

/** Leaves the node alone, with its focus and scroll position, when the markup is what it already has. Returns whether it changed. */
export function setMarkup(node: Element, { text }: Markup): boolean {
  if (contents.get(node) === text) return false;
  contents.set(node, text);
  node.innerHTML = text;
  return true;
}

/** The nearest element around an event's target that matches. */
export function hit(event: Event, selector: string): HTMLElement | null {
  return event.target instanceof Element ? event.target.closest<HTMLElement>(selector) : null;
}

/** Where an arrow key, Home or End leads among `items`. */
export function stepTo(event: KeyboardEvent, items: HTMLElement[], [back, forward]: [string, string]): HTMLElement | undefined {
  const index = items.findIndex(item => item.contains(event.target as Node));
  const next = new Map([
    [back, index - 1],
    [forward, index + 1],
    ['Home', 0],
    ['End', -1],
  ]).get(event.key);
  if (next === undefined || index < 0) return undefined;
  event.preventDefault();
  return items.at(next % items.length);
}

export function inView(node: Element, margin = 0): boolean {
  const { top, bottom, width } = node.getBoundingClientRect();
  return width > 0 && bottom > -margin && top < window.innerHeight + margin;
}
