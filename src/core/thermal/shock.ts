// A body under a temperature difference: its stress table, and its risk.
import { boundedCache } from "../cache";
import { NoEstimateError } from "../errors";
import type { FailureModel } from "../multiaxial/criteria";
import { emptyStresses, setPrincipalStresses } from "../multiaxial/principal";
import { allowableLoad, failureProbability, fieldRisk, type TotalRisk } from "../multiaxial/risk";
import { BODIES, type BodyName } from "./bodies";
import { stressPerDegree } from "./restraint";
import type { Section, State } from "./section";
import { wholeQuenchRisk } from "./whole-quench";

/** The range over which the meshes are fine enough. */
export const MIN_FOURIER = 1e-8;
export const SHAPE_RANGE = [1, 200] as const;

export interface ThermalBody {
  name: BodyName;
  section: Section;
  outerRadius: number;
  logVolume: number;
  /** Equal for bodies whose sections are the same. */
  key: string;
  /** α·E/(1 − ν): the stress of one degree in a skin that cannot shrink. */
  stressPerDegree: number;
}

export interface Elasticity {
  modulus: number;
  poisson: number;
  expansion: number;
}

/** `scale` is that of a unit volume. */
export interface Strength {
  shape: number;
  scale: number;
  model: FailureModel;
}

/** Sections remember the terms of their series, and a column of formulas asks for the same risk many times. */
const sections = boundedCache<Section>(3);
const quenches = boundedCache<ReturnType<typeof wholeQuenchRisk>>(3);
const risks = boundedCache<{ stress: number; logSize: number }>(20_000);

export function thermalBody(name: BodyName, dimensions: number[], material: Elasticity, biot = Infinity): ThermalBody {
  const kind = BODIES[name];
  const key = `${name} ${kind.transient ? biot : dimensions}`;
  return {
    name,
    key,
    ...kind.measure(dimensions),
    section: sections(key, () => kind.section(dimensions, biot)),
    stressPerDegree: stressPerDegree(material.modulus, material.poisson, material.expansion, 2),
  };
}

/** A state in the user's units. */
export function stateUnder(body: ThermalBody, deltaT: number, state: State): State {
  const stress = body.stressPerDegree * deltaT;
  return {
    temperature: deltaT * state.temperature,
    radial: stress * state.radial,
    hoop: stress * state.hoop,
    axial: stress * state.axial,
  };
}

/** The body as thin shells, from the inside out. */
export function shells(body: ThermalBody, deltaT: number, fourier = Infinity) {
  const { section, outerRadius, logVolume } = body;
  const { nodes, weights } = section.mesh(fourier);
  const stateAt = section.at(fourier);
  return Array.from(nodes, (depth, i) => ({
    radius: outerRadius * section.radius(depth),
    volume: Math.exp(logVolume) * weights[i],
    ...stateUnder(body, deltaT, stateAt(depth)),
  })).reverse();
}

/** The risk of one degree in the sense of `sign`. Without `fourier`, that of the whole quench or the steady state. */
export const riskPerDegree = (body: ThermalBody, strength: Omit<Strength, "scale">, sign: number, fourier?: number) =>
  riskByShape(body, strength, sign, fourier)(strength.shape);

/** The same at any shape. A whole quench is traced only once, as finely as the shape of `strength` needs. */
export function riskByShape(
  body: ThermalBody,
  { shape: resolved, model }: Omit<Strength, "scale">,
  sign: number,
  fourier?: number,
): (shape: number) => TotalRisk {
  const key = `${body.key} ${resolved} ${model.form} ${model.shearWeight} ${sign} ${fourier}`;
  const compute = (shape: number) =>
    fourier === undefined && BODIES[body.name].transient
      ? quenches(key, () => wholeQuenchRisk(body.section, sign, model, Math.min(resolved, SHAPE_RANGE[1])))(shape)
      : instantRisk(body.section, sign, model, shape, fourier);
  return (shape) => {
    const { stress, logSize } = risks(`${key} ${shape}`, () => compute(shape));
    return { shape, stress: stress * body.stressPerDegree, logSize: logSize + body.logVolume };
  };
}

function instantRisk(section: Section, sign: number, model: FailureModel, shape: number, fourier = Infinity) {
  const { nodes, weights } = section.mesh(fourier);
  const stateAt = section.at(fourier);
  const field = { ...emptyStresses(nodes.length), sizes: weights };
  nodes.forEach((depth, i) => {
    const { radial, hoop, axial } = stateAt(depth);
    setPrincipalStresses(field, i, [sign * radial, sign * hoop, sign * axial, 0, 0, 0]);
  });
  const { stress, logSize } = fieldRisk(field, model, shape);
  return { stress, logSize };
}

export function shockProbability(body: ThermalBody, strength: Strength, deltaT: number, fourier?: number): number {
  if (deltaT === 0) return 0;
  const risk = riskPerDegree(body, strength, Math.sign(deltaT), fourier);
  return failureProbability(risk, strength.scale, Math.abs(deltaT));
}

/** The temperature difference, of the given sign, at which the body fails with this probability. */
export function shockLimit(body: ThermalBody, strength: Strength, probability: number, sign: number, fourier?: number) {
  const risk = riskPerDegree(body, strength, sign, fourier);
  return risk.stress === 0 ? refuseWithoutStress() : sign * allowableLoad(risk, strength.scale, probability);
}

export function refuseWithoutStress(): never {
  throw new NoEstimateError(
    "No stress is left at this fourier and biot, so there is no limit. Leave fourier out to cover the whole quench.",
  );
}
