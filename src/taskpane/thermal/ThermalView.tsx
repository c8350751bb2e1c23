import { Field, Slider } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import type { ThermalFinding } from "../../analyses/thermal/analyze";
import { THERMAL_DEFAULTS, type ThermalChoices } from "../../analyses/thermal/choices";
import { profileCharts, type Profiles } from "../../analyses/thermal/profile-charts";
import { CriterionField, FindingPanel, type StudyKind, useStudy } from "../kit";
import { ThermalForm } from "./ThermalForm";

export const THERMAL: StudyKind<ThermalChoices> = {
  id: "thermal",
  question: "What temperature difference does it survive?",
  needs: "A quenched rod or a heated tube, and a material",
  noun: "Thermal shock",
  defaults: THERMAL_DEFAULTS,
  materials: ["fit", "lengths", "material"],
  View: ThermalView,
};

function ThermalView() {
  const { choices, update, analysis } = useStudy<ThermalChoices, ThermalFinding>();
  const [chosenFrame, setFrame] = useState<number>();
  const { result, frame, timed } = useMemo(() => atFrame(analysis.result, chosenFrame), [analysis.result, chosenFrame]);

  return (
    <FindingPanel
      finding={result}
      choice={<CriterionField settings={choices} update={update} flaws="VOLUME" />}
      underChart={({ title }) =>
        result && timed.includes(title) && <TimeSlider profiles={result.profiles} frame={frame} onChange={setFrame} />
      }
    >
      <ThermalForm />
    </FindingPanel>
  );
}

/** The finding with its profile charts at the slider's instant, so that a picture or a report shows what is on view. */
function atFrame(finding: ThermalFinding | undefined, chosen: number | undefined) {
  if (!finding || finding.profiles.frames.length === 1) return { result: finding, frame: 0, timed: [] as string[] };
  const frame = chosen ?? finding.profiles.riskiest;
  const timed = profileCharts(finding.profiles, frame);
  const charts = finding.charts.map((chart) => timed.find(({ title }) => title === chart.title) ?? chart);
  return { result: { ...finding, charts }, frame, timed: timed.map(({ title }) => title) };
}

function TimeSlider({ profiles, frame, onChange }: { profiles: Profiles; frame: number; onChange(to: number): void }) {
  const { instant } = profiles.frames[frame];
  return (
    <Field size="small" label={`Time: ${instant}`}>
      <Slider
        size="small"
        min={0}
        max={profiles.frames.length - 1}
        value={frame}
        aria-valuetext={instant}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}
