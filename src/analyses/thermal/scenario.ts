// The view's settings as the worksheet functions take them: in millimeters, MPa and °C.
import { PROBABILITY, readNumber } from "../../input/numbers";
import { readThermalBody } from "../../families/thermal";
import { attempt, NoEstimateError } from "../../core/errors";
import { levelOf } from "../../core/fitting/options";
import { BODIES, type BodyKind } from "../../core/thermal/bodies";
import { shockBounds } from "../../core/thermal/bounds";
import { shockLimit, shockProbability, type ThermalBody } from "../../core/thermal/shock";
import type { FitSample } from "../coupons";
import type { ThermalSettings } from "./settings";
import { readInput, readViewStrength, type ViewStrength } from "./strength";

export interface Bounds {
  limit(probability: number): Record<"lower" | "upper", number>;
  probability(deltaT: number): Record<"lower" | "upper", number>;
}

export interface Scenario {
  settings: ThermalSettings;
  kind: BodyKind;
  body: ThermalBody;
  strength: ViewStrength;
  /** Absent for a steady body, and for a surface that changes temperature at once. */
  biot?: number;
  /** The time at a Fourier number of 1, where the diffusivity is known. */
  seconds?: number;
  /** Temperature differences here are sizes; the sign is that of the settings. */
  allowable: number;
  /** The difference that the profiles and Hasselman's diagram show: the one in service, or else the allowable. */
  shown: number;
  limit(probability: number): number;
  probability(deltaT: number): number;
  /** The uncertainty of the coupon fit, or why it is not known. Absent for typed parameters. */
  bounds?: Bounds | NoEstimateError;
}

export function readScenario(settings: ThermalSettings, sample?: FitSample): Scenario {
  const { sign, heatTransfer, diffusivity } = settings;
  const kind: BodyKind = BODIES[settings.body];
  const dimensions = kind.dimensions.map((name) => settings.dimensions[name] ?? 0);
  const radius = kind.measure(dimensions).outerRadius;
  const biot =
    kind.transient && heatTransfer ? (heatTransfer * radius) / 1000 / readInput(settings, "conductivity") : undefined;
  const body = readThermalBody(
    [[settings.body]],
    [dimensions],
    [[readInput(settings, "modulus") * 1000]],
    [[settings.poisson]],
    [[readInput(settings, "expansion") / 1e6]],
    [[biot]],
  );
  const strength = readViewStrength(settings, sample);
  const limit = (probability: number) => Math.abs(shockLimit(body, strength, probability, sign));
  const allowable = limit(readNumber("One minus the reliability", [[1 - settings.reliability]], PROBABILITY));
  return {
    settings,
    kind,
    body,
    strength,
    biot,
    seconds: kind.transient && diffusivity ? radius ** 2 / diffusivity : undefined,
    allowable,
    shown: settings.deltaT ?? allowable,
    limit,
    probability: (deltaT) => shockProbability(body, strength, sign * deltaT),
    bounds: attempt(() => boundsOf(settings, body, strength)),
  };
}

function boundsOf(
  { sign, confidence }: ThermalSettings,
  body: ThermalBody,
  { tested, model }: ViewStrength,
): Bounds | undefined {
  if (!tested) return undefined;
  const { limit, probability } = shockBounds(tested, body, model, sign);
  const ends = (bound: typeof limit) => (at: number) => ({
    lower: bound(at, levelOf("lower", confidence)),
    upper: bound(at, levelOf("upper", confidence)),
  });
  return { limit: ends(limit), probability: ends(probability) };
}

/** The bounds, where there are any. */
export const boundsIn = ({ bounds }: Scenario): Bounds | undefined =>
  bounds instanceof NoEstimateError ? undefined : bounds;

/** The limit to design with: the lower bound, where there is one. */
export const assuredLimit = (scenario: Scenario): number =>
  boundsIn(scenario)?.limit(1 - scenario.settings.reliability).lower ?? scenario.allowable;

export const senseOf = ({ kind, settings }: Scenario): string => kind.senses[settings.sign > 0 ? 0 : 1];
