// A thermal study as the worksheet functions take it: in millimeters, MPa and °C.
import { BODIES, type BodyKind } from "../../core/thermal/bodies";
import { shockBounds } from "../../core/thermal/bounds";
import { shockLimit, shockProbability, type ThermalBody } from "../../core/thermal/shock";
import { readThermalBody } from "../../families/thermal";
import { PROBABILITY, readNumber } from "../../input/numbers";
import { convert } from "../../units/units";
import type { StudyInput } from "../input";
import { readMaterial } from "../material/read";
import { requireInputs } from "../needs";
import { type Uncertainty, uncertaintyOf } from "../uncertainty";
import { missingInputs, readInput, type ThermalChoices, within } from "./choices";
import { type BodyStrength, readBodyStrength } from "./strength";

export interface Scenario extends Uncertainty {
  choices: ThermalChoices;
  reliability: number;
  kind: BodyKind;
  body: ThermalBody;
  /** Young's, in MPa. */
  modulus: number;
  strength: BodyStrength;
  /** Absent for a steady body, and for a surface that changes temperature at once. */
  biot?: number;
  /** The time at a Fourier number of 1, where the diffusivity is known. */
  seconds?: number;
  /** The limit at the reliability. Temperature differences here are sizes; the sign is that of the choices. */
  estimate: number;
  /** The difference that the profiles and Hasselman's diagram show: the one in service, or else the estimate. */
  shown: number;
  limit(probability: number): number;
  probability(deltaT: number): number;
}

const MODULUS_IN_GPA = within(0.01, 2000, "a modulus from 0.01 to 2,000 GPa; check its unit");

export function readScenario(input: StudyInput<ThermalChoices>): Scenario {
  const { choices } = input;
  requireInputs(!input.material && "the material", ...Object.values(missingInputs(choices)).flat());
  const { sign, heatTransfer, diffusivity, reliability = NaN } = choices;
  const strength = readBodyStrength(choices, readMaterial(input));
  const kind: BodyKind = BODIES[choices.body];
  const dimensions = kind.dimensions.map((name) => convert(choices.dimensions[name] ?? 0, choices.lengthUnit, "mm"));
  const radius = kind.measure(dimensions).outerRadius;
  const biot =
    kind.transient && heatTransfer ? (heatTransfer * radius) / 1000 / readInput(choices, "conductivity") : undefined;
  const gigapascals = convert(choices.modulus ?? NaN, choices.modulusUnit, "GPa");
  const modulus = 1000 * readNumber("Young's modulus in GPa", [[gigapascals]], MODULUS_IN_GPA);
  const expansion = readInput(choices, "expansion") / 1e6;
  const body = readThermalBody(
    [[choices.body]],
    [dimensions],
    [[modulus]],
    [[strength.poisson]],
    [[expansion]],
    [[biot]],
  );
  const limit = (probability: number) => Math.abs(shockLimit(body, strength, probability, sign));
  const estimate = limit(readNumber("One minus the reliability", [[1 - reliability]], PROBABILITY));
  const { material, piece, toStress, model } = strength;
  return {
    choices,
    reliability,
    kind,
    body,
    modulus,
    strength,
    biot,
    seconds: kind.transient && diffusivity ? radius ** 2 / diffusivity : undefined,
    estimate,
    shown: choices.deltaT ?? estimate,
    limit,
    probability: (deltaT) => shockProbability(body, strength, sign * deltaT),
    ...(piece
      ? uncertaintyOf(material, choices.confidence, (sample) => {
          const bounds = shockBounds({ sample, piece, toStress }, body, model, sign);
          return { limit: bounds.limit, chance: bounds.probability };
        })
      : { cautions: [] }),
  };
}

export const senseOf = ({ kind, choices }: Scenario): string => kind.senses[choices.sign > 0 ? 0 : 1];
