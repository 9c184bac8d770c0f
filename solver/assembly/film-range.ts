/** The speeds at which a machine's oil films carry their loads, and what is to be said of them there. */
import { logGrid } from '../algebra/scalar';
import type { FilmCondition } from '../model/bearings/bearing-model';
import type { Bearing, Machine, Support } from '../model/machine';
import { figure, speedText, type Run } from '../run';
import { atPart, filmRatio, filmSpeed, speedRatio, type BearingLaw } from './bearing-law';
import { overload } from './film-table';

/** A film under 5 µm and 0.004 % of the diameter leaves no room for roughness, dirt and misalignment. */
const THIN_FILM = { base: 5e-6, perDiameter: 4e-5 };
/** In K. Babbitt is commonly alarmed near 110 to 120 °C, and the model reads about 10 K low. */
const HOT_PAD = 373.15;
/** Keeps a speed on the carrying side of a limit through the rounding of its ratio. */
const INSIDE = 1 + 1e-9;
const CHECKED_SPEEDS = 25;

/**
 * Going down from the machine's speed `top`, the lowest at which the part's film carries its load, or `bottom` if it still does
 * there. Both have one sign. Throws if it does not carry at `top`.
 */
export function lowestSpeed(machine: Machine, { part, model, load = 0 }: BearingLaw, bottom: number, top: number, run: Run): number {
  if (!model?.lowestSpeed) return bottom;
  const ratio = filmRatio(machine, part);
  const least = Math.abs(bottom * ratio);
  const found = model.lowestSpeed(load, least, filmSpeed(part, model, ratio, top), {
    progress: fraction => run.progress(fraction),
    at: (spin, work) => atPart(part, (Math.sign(top) * spin) / Math.abs(ratio), work),
    overloaded: () =>
      atPart(part, top, () => {
        throw overload();
      }),
  });
  return found > least ? Math.sign(top) * Math.min(Math.abs(top), (INSIDE * found) / Math.abs(ratio)) : bottom;
}

/** Warns of the thinnest film, an unloaded pad and the hottest pad among a part's conditions, each at a speed of the machine. */
export function warnOfConditions(part: Bearing | Support, conditions: (FilmCondition & { speed: number })[], run: Run): void {
  const { name, source, geometry } = part;
  if (!geometry || !('diameter' in geometry) || conditions.length === 0) return;
  const thin = conditions.reduce((a, b) => (b.minFilm < a.minFilm ? b : a));
  const limit = THIN_FILM.base + THIN_FILM.perDiameter * geometry.diameter;
  if (thin.minFilm < limit) {
    const message =
      `The least film of ${name} is ${figure(1e6 * thin.minFilm)} µm at ${speedText(thin.speed)}. ` +
      `A bearing of this size needs about ${figure(1e6 * limit)} µm to run without wear.`;
    run.report('warning', 'thin-film', message, source);
  }
  const shedding = conditions.find(({ retiredPads = 0 }) => retiredPads > 0);
  if (shedding) {
    const message =
      `Near ${speedText(shedding.speed)} a lightly loaded pad of ${name} keeps shedding its load, and is counted as unloaded. ` +
      'Such a pad may flutter; more `preload` keeps it loaded.';
    run.report('warning', 'pad-unloaded', message, source);
  }
  const { maxTemperature = 0, speed } = conditions.reduce((a, b) => ((b.maxTemperature ?? 0) > (a.maxTemperature ?? 0) ? b : a));
  if (maxTemperature > HOT_PAD) {
    const celsius = (kelvin: number): string => `${figure(kelvin - 273.15)} °C`;
    const message =
      `The hottest pad of ${name} reaches ${celsius(maxTemperature)} at ${speedText(speed)}. ` +
      `That is above ${celsius(HOT_PAD)}, and the model reads low.`;
    run.report('warning', 'hot-pad', message, source);
  }
}

/** Solves a part's film between two speeds of the machine, which have one sign, and warns of what it finds there. */
export function checkFilm(machine: Machine, { part, model, load = 0 }: BearingLaw, from: number, to: number, run: Run): void {
  const condition = model?.condition;
  if (!condition) return;
  const ratio = filmRatio(machine, part);
  for (const speed of [from, to]) filmSpeed(part, model, ratio, speed);
  const inner = from === to ? [] : logGrid(Math.abs(from), Math.abs(to), CHECKED_SPEEDS).slice(1, -1);
  const speeds = [...new Set([from, ...inner.map(speed => Math.sign(to) * speed), to])];
  const conditions = speeds.map((speed, i) => {
    run.progress(i / speeds.length);
    return { speed, ...atPart(part, speed, () => condition(load, speed * ratio)) };
  });
  warnOfConditions(part, conditions, run);
}

/** A journal's film is solved in a bore that stands still. */
export function warnIfBoreTurns(machine: Machine, { part, model }: BearingLaw, run: Run): void {
  if (!model?.condition || !model.film || !('at' in part) || !part.mount || !('shaft' in part.mount)) return;
  if (speedRatio(machine, part.mount.shaft) === 0) return;
  const doubt =
    part.geometry?.type === 'plain_journal'
      ? "That is right for its pressure, but its drag and heat follow the speeds' difference"
      : 'Pads that turn with a shaft are not modelled, so its figures are rough at best';
  const message = `The film of ${part.name} is solved at the sum of its two shafts' speeds, in a bore that stands still. ${doubt}.`;
  run.report('warning', 'turning-bore', message, part.source);
}

const CARRYING = 'the lowest speed that carries its load';

/** The machine with a bearing's film held, below a speed of the machine, at what it is there. */
export function withHeldFilm(machine: Machine, { part }: BearingLaw, speed: number, run: Run, why = CARRYING): Machine {
  const message = `Below ${speedText(speed)}, ${why}, ${part.name} keeps the coefficients of that speed.`;
  run.report('info', 'film-held', message);
  return { ...machine, bearings: machine.bearings.map(each => (each.name === part.name ? { ...each, heldBelow: speed } : each)) };
}
