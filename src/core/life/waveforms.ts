// A varying load grows a crack as much as its peak would in a share g of the time: the mean of (load/peak)^N over the
// part of the cycle in tension. The ratio R is the least load over the greatest.
import { gaussLegendre, integrate } from "../numeric/quadrature";

interface Waveform {
  readonly label: string;
  readonly cyclic: boolean;
  share(exponent: number, ratio: number): number;
}

function linearShare(exponent: number, ratio: number): number {
  if (ratio === 1) return 1;
  return -Math.expm1((exponent + 1) * Math.log(Math.max(ratio, 0))) / ((exponent + 1) * (1 - ratio));
}

/** The peak is 1/√N wide, so the rule covers only the angles at which the power is above e^−40. */
function sineShare(exponent: number, ratio: number): number {
  const end = Math.asin(Math.sqrt(Math.min(1, -Math.expm1(-40 / exponent) / (1 - ratio))));
  if (end === 0) return 0;
  const power = (x: number) => Math.exp(exponent * Math.log1p(-(1 - ratio) * Math.sin(x * end) ** 2));
  return (integrate(power, gaussLegendre(32)) * end) / (Math.PI / 2);
}

export const WAVEFORMS = {
  CONSTANT: { label: "Held", cyclic: false, share: () => 1 },
  RAMP: { label: "One ramp", cyclic: false, share: linearShare },
  SINE: { label: "Sine", cyclic: true, share: sineShare },
  TRIANGLE: { label: "Triangle", cyclic: true, share: linearShare },
  SQUARE: { label: "Square", cyclic: true, share: (exponent, ratio) => (1 + Math.max(ratio, 0) ** exponent) / 2 },
} as const satisfies Record<string, Waveform>;

export type WaveformName = keyof typeof WAVEFORMS;

/** How a load varies in service. */
export interface Cycle {
  waveform: WaveformName;
  /** From −1 to 1. A constant load has none. */
  ratio: number;
}

export const HELD: Cycle = { waveform: "CONSTANT", ratio: 0 };

export const timeShare = ({ waveform, ratio }: Cycle, exponent: number): number =>
  WAVEFORMS[waveform].share(exponent, ratio);
