import { bearingCurves, checkTables } from '../assembly/bearing-report';
import { Assembler } from '../assembly/build';
import { describeStations } from '../assembly/stations';
import type { ModalAnalysis } from '../model/analyses';
import type { Machine } from '../model/machine';
import { describeMode, describeRoot } from '../modes/describe';
import { EXTRA_MODES, fastest, OSCILLATING, searchedUpTo, searchWidely, unstableRoots, warnUnstable } from '../modes/instability';
import { layoutForModes, stabilityFloor } from '../modes/mode-mesh';
import { lowest, Spectrum, type Eigenmode } from '../modes/spectrum';
import type { ModalResult, Mode } from '../results';
import { speedText, type Run } from '../run';

/** Any mix of the modes of a repeated root is a mode, so its whirl means nothing. The two of an isotropic rotor are shown as x, then y. */
function describe(spectrum: Spectrum, mode: Eigenmode, all: Eigenmode[]): Mode {
  const twins = all.filter(other => Math.hypot(other.re - mode.re, other.wd - mode.wd) <= mode.blur);
  if (twins.length === 1) return describeMode(spectrum, mode);
  if (spectrum.system.form !== 'circular') return { ...describeMode(spectrum, mode), whirl: 'none' };
  const isPair = mode.wd > 0 && twins.some(twin => twin.im * mode.im < 0);
  return describeMode(spectrum, isPair ? { ...mode, plane: mode.im * twins[0].im > 0 ? 'x' : 'y' } : mode);
}

export function modal(machine: Machine, { speed, modes: count, maxDamping, motion }: ModalAnalysis, run: Run): ModalResult {
  const assembler = new Assembler(machine, motion, run);
  checkTables(assembler, speed, speed);
  const system = assembler.system(layoutForModes(assembler, [{ speed, count }], maxDamping, stabilityFloor(assembler, [speed])));
  const spectrum = new Spectrum(system, run, count);
  const { roots, radius, complete } = spectrum.at(speed, { count, radius: 0, maxDamping, thorough: true });
  const modes = lowest(roots, count, maxDamping);
  const highest = modes.length === count ? modes[count - 1].wn : Infinity;
  if (modes.length < count) {
    const why = complete ? 'the model has no more' : `above ${speedText(radius)} the overdamped roots crowd together`;
    run.report(
      complete ? 'info' : 'warning',
      'fewer-modes',
      `${modes.length} of the ${count} modes asked for were found within the damping limit: ${why}.`,
    );
  }
  assembler.warnIfCoarse(modes.at(-1)?.wn ?? 0);

  const wider = system.isPassive(speed)
    ? undefined
    : searchWidely(spectrum, speed, { count: count + EXTRA_MODES, radius: modes.at(-1)?.wn ?? 0, maxDamping: OSCILLATING });
  const unstable = unstableRoots(spectrum, speed, wider?.roots ?? []);
  const worst = fastest(unstable);
  const listed = modes.filter(mode => mode.dampingRatio < 0 && unstable.some(root => Math.abs(root.wn - mode.wn) <= 1e-6 * mode.wn)).length;
  if (worst) warnUnstable(run, speed, worst);
  return {
    kind: 'modal',
    speed,
    motion,
    stable: !worst,
    searchedUpTo: wider ? searchedUpTo(wider) : null,
    modes: modes.map(mode => describe(spectrum, mode, roots)),
    overdamped: roots.filter(root => root.dampingRatio > maxDamping && root.wn <= highest).map(root => describeRoot(spectrum, root)),
    unstableAbove: unstable.slice(listed).map(root => describeRoot(spectrum, root)),
    rigidBodyModes: system.nullSpace(speed).length * (system.form === 'circular' ? 2 : 1),
    stations: describeStations(spectrum.stations),
    bearings: bearingCurves(assembler, speed, speed),
  };
}
