// What a part of a material with crack-growth tests must be told: for how long it is loaded, and how.
import { formatNumber } from "../../../core/format";
import { type Cycle, HELD, WAVEFORMS, type WaveformName } from "../../../core/life/waveforms";
import type { Input } from "../../../finding/finding";
import { convert } from "../../../units/units";
import { parseServiceLife, type ServiceLife } from "../../life/duration";
import { Question } from "../../needs";

/** Kept in the part's study, beside its other choices. */
export interface ServiceChoices {
  /** As it was typed, such as "10 years". */
  serviceLife?: string;
  /** Without one, a life given as a time is under a held load, and one given in cycles is asked about. */
  waveform?: WaveformName;
  /** The least load over the greatest. Default 0. */
  loadRatio?: number;
  proofTest?: boolean;
  /** On the design load. Without one, the test is at the factor that assures the life. */
  proofFactor?: number;
  /** In seconds. */
  proofHold?: number;
  proofUnload?: number;
}

export interface Service {
  life: ServiceLife;
  /** In the tests' unit. */
  time: number;
  cycle: Cycle;
  inputs: Input[];
}

export const LIFE_FIELD = "Service life";
export const LIFE_FORMS = 'such as "10 years" or "1e7 cycles at 5 Hz"';

export function serviceOf({ serviceLife = "", waveform, loadRatio = 0 }: ServiceChoices, timeUnit: string): Service {
  const life = parseServiceLife(serviceLife);
  if (!life && serviceLife.trim()) {
    throw new Question(`Give the service life with its unit, ${LIFE_FORMS}.`, [
      { label: "Correct it", field: LIFE_FIELD },
    ]);
  }
  if (!life) {
    throw new Question("For how long must the part carry its load?", [
      ...["1 year", "10 years", "30 years"].map((text) => ({ label: text, choices: { serviceLife: text } })),
      { label: "Another life", field: LIFE_FIELD },
    ]);
  }
  if ("cycles" in life && !(waveform && WAVEFORMS[waveform].cyclic)) {
    throw new Question("How does the load vary within a cycle?", [
      { label: "Sine, from zero to its peak", choices: { waveform: "SINE", loadRatio: 0 } },
      { label: "Sine, fully reversed", choices: { waveform: "SINE", loadRatio: -1 } },
      { label: "On and off", choices: { waveform: "SQUARE", loadRatio: 0 } },
      { label: "Otherwise", field: "The load is" },
    ]);
  }
  const cycle = waveform && waveform !== "CONSTANT" ? { waveform, ratio: loadRatio } : HELD;
  return {
    life,
    time: convert(life.seconds, "s", timeUnit),
    cycle,
    inputs: [
      { label: LIFE_FIELD, value: life.text },
      { label: "Course of the load", value: WAVEFORMS[cycle.waveform].label },
      ...(cycle === HELD ? [] : [{ label: "Least load over greatest", value: cycle.ratio }]),
    ],
  };
}

/** "under a held load", or "under sine cycles with a load ratio of −1". */
export function describeCycle({ waveform, ratio }: Cycle): string {
  if (waveform === "CONSTANT") return "under a held load";
  const { label, cyclic } = WAVEFORMS[waveform];
  const course = cyclic ? `${label.toLowerCase()} cycles` : label.toLowerCase();
  return `under ${course} with a load ratio of ${formatNumber(ratio, 7).replace("-", "−")}`;
}
