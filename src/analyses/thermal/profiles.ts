// Temperature and stress across the radius, at every instant that the time slider offers.
import { formatNumber } from "../../core/format";
import { failureModel } from "../../core/multiaxial/criteria";
import { logRisk } from "../../core/multiaxial/risk";
import { linearGrid, logGrid } from "../../core/numeric/grids";
import { riskPerDegree, stateUnder } from "../../core/thermal/shock";
import { quenchTimes } from "../../core/thermal/whole-quench";
import type { Profiles } from "./profile-charts";
import type { Scenario } from "./scenario";

/** Crowded toward both faces, where a thin skin or a narrow bore makes the curves steep. */
const DEPTHS = linearGrid(0, Math.PI, 61).map((angle) => (1 - Math.cos(angle)) / 2);

export const describeInstant = ({ seconds }: Scenario, fourier: number): string =>
  seconds ? `${formatNumber(fourier * seconds, 2)} s` : `Fourier number ${formatNumber(fourier, 2)}`;

export function computeProfiles(scenario: Scenario): Profiles {
  const { kind, body, strength, choices, shown, biot = Infinity } = scenario;
  const fouriers = kind.transient ? logGrid(1e-4, 1 + 2 / biot, 61) : [Infinity];
  const quick = { ...strength, model: failureModel("PIA") };
  const risks = fouriers.map((fourier) => logRisk(riskPerDegree(body, quick, choices.sign, fourier), 1));
  return {
    deltaT: shown,
    datum: kind.transient ? "bath" : "outside",
    radii: DEPTHS.map((depth) => body.outerRadius * body.section.radius(depth)),
    frames: fouriers.map((fourier) => ({
      instant: kind.transient ? describeInstant(scenario, fourier) : undefined,
      states: DEPTHS.map(body.section.at(fourier)).map((state) => stateUnder(body, choices.sign * shown, state)),
    })),
    riskiest: risks.indexOf(Math.max(...risks)),
  };
}

/** The highest tension of all. It lies on the outside, or with the sign reversed at the bore or the axis. */
export function peakTension({ kind, body, choices: { sign }, shown }: Scenario): { stress: number; fourier: number } {
  return (kind.transient ? quenchTimes(200) : [Infinity])
    .map((fourier) => {
      const state = body.section.at(fourier)(sign > 0 ? 0 : 1);
      return { fourier, stress: stateUnder(body, sign * shown, state).axial };
    })
    .reduce((highest, next) => (next.stress > highest.stress ? next : highest));
}
