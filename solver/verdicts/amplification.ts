/** The amplification factor of a response's maximum, and whether that maximum is a resonance at all. */
import type { Complex } from '../algebra/complex';
import type { Resonance } from '../response/resonances';
import type { Flank } from '../response/scan';
import type { AmplificationSource, Peak } from '../results';
import { figure, speedText } from '../run';

export interface RatedPeak {
  speed: number;
  /** Infinite if undamped. */
  amplification: number;
  source?: AmplificationSource;
  /** False for a maximum that is sharp enough to need a margin, but that no mode makes. */
  resonant: boolean;
  note: string;
}

/** What can be asked about one channel's curve. Each answer costs solves, so it is asked only when needed. */
export interface Curve {
  /** The load's frequency over the machine's speed. */
  order: number;
  resonances: Resonance[];
  flanks(peak: Peak, furthest: number): [Flank, Flank];
  /** The machine's roots at a speed, with `im` the damped frequency. */
  roots(speed: number): Complex[];
  /** The amplitude that a root adds to the reading. */
  contribution(speed: number, root: Complex): number;
}

/** A flank is followed to this multiple of its peak's speed, where the bound on AF is below 1. */
const FOLLOWED = 2;
/**
 * A mode on a smooth background peaks within one half-width |Re λ| of its frequency if the peak is its main feature, and further
 * off if the antiresonance is. The excess over 1 allows for a sloping background.
 */
const OWN_WIDTHS = 1.5;
/** The least share of a peak's height that makes it a mode's own. Less is a ripple on the other modes' response. */
const OWN_SHARE = 1 / 3;

/** A mode's part in a peak. */
interface Part {
  root: Complex;
  /** 1/(2ζ). */
  sharpness: number;
  /** Of the peak's height. Modes that cancel each other can have more than 1. */
  share: number;
}

const shareOf = (parts: Part[]): number => parts.reduce((sum, { share }) => sum + share, 0);

/** The largest first. */
function partsIn({ speed, amplitude }: Peak, curve: Curve, roots: Complex[]): Part[] {
  return roots
    .map(root => ({
      root,
      sharpness: Math.hypot(root.re, root.im) / Math.abs(2 * root.re),
      share: curve.contribution(speed, root) / (amplitude ?? Infinity),
    }))
    .sort((a, b) => b.share - a.share);
}

/** Of the modes at a peak, the sharpest that has a real share in it; none if together they are only a ripple. */
function makerAmong(parts: Part[]): Part | undefined {
  if (shareOf(parts) < OWN_SHARE) return undefined;
  return parts.filter(({ share }, i) => i === 0 || share >= OWN_SHARE).reduce((a, b) => (b.sharpness > a.sharpness ? b : a));
}

/**
 * Whether a mode between the half-power points makes a peak. If that mode is itself too damped to be critical and those outside add
 * more, they cancel beside the peak, and it is that antiresonance which makes it narrow.
 */
function isResonance(peak: Peak, [low, high]: [number, number], curve: Curve, critical: number): boolean {
  // Most peaks are plainly those of a known resonance, which saves a search for roots.
  const isPlain = ({ at, width }: Resonance): boolean =>
    Math.abs(at - peak.speed) <= width && at >= low && at <= high && at >= 2 * critical * width;
  if (curve.resonances.some(isPlain)) return true;
  const parts = partsIn(peak, curve, curve.roots(peak.speed));
  const inside = parts.filter(({ root }) => root.im >= curve.order * low && root.im <= curve.order * high);
  const maker = makerAmong(inside);
  return maker !== undefined && (maker.sharpness >= critical || shareOf(inside) >= shareOf(parts) / 2);
}

function measured(peak: Peak, band: [number, number], curve: Curve, critical: number, note: string): RatedPeak {
  const amplification = peak.speed / (band[1] - band[0]);
  const resonant = amplification < critical || isResonance(peak, band, curve, critical);
  return { speed: peak.speed, amplification, source: 'half-power points', resonant, note };
}

/** `critical` is the least AF that needs a margin. Below it nothing hangs on whether a mode makes the peak. */
export function ratePeak(peak: Peak, curve: Curve, critical: number): RatedPeak {
  const { speed } = peak;
  if (peak.unbounded) return { speed, amplification: Infinity, resonant: true, note: 'An undamped resonance: the response is unbounded.' };
  if (peak.halfPower) return measured(peak, peak.halfPower, curve, critical, 'AF is from the half-power points.');
  const [low, high] = curve.flanks(peak, FOLLOWED * speed);
  if (low.end === 'half power' && high.end === 'half power') {
    const note = `AF is from the half-power points; the curve was followed to ${speedText(high.at)} for the upper one.`;
    return measured(peak, [low.at, high.at], curve, critical, note);
  }
  const bound = speed / (high.at - low.at);
  const seen = `the curve stays above half power from ${speedText(low.at)} to ${speedText(high.at)}`;
  const note = `A half-power point is hidden, and AF is at most this: ${seen}.`;
  const bounded: RatedPeak = { speed, amplification: bound, source: 'bound', resonant: true, note };
  if (bound < critical) return bounded;
  const near = curve.roots(speed).filter(({ re, im }) => Math.abs(im - curve.order * speed) <= OWN_WIDTHS * Math.abs(re));
  const maker = makerAmong(partsIn(peak, curve, near));
  if (!maker) return { ...bounded, resonant: false };
  if (bound <= maker.sharpness) return bounded;
  const modal = `A half-power point is hidden, so AF is 1/(2ζ) of the mode that makes this peak; the curve bounds it at ${figure(bound)}.`;
  return { speed, amplification: maker.sharpness, source: 'mode', resonant: true, note: modal };
}
