import { SURFACE_PART } from "../../analyses/import/source";
import type { PartFinding } from "../../analyses/part/analyze";
import { PART_DEFAULTS, type PartChoices } from "../../analyses/part/choices";
import { MAP_TITLE } from "../../analyses/part/risk-map";
import { usePartStresses } from "../import";
import { Choices, CriterionField, FindingPanel, Section, type StudyKind, useStudy } from "../kit";
import { MaterialSection } from "../material/MaterialSection";
import { CriteriaFields } from "../pool/Criteria";
import { FacesFields } from "../pool/FacesFields";
import { usePoolReading } from "../pool/reading";
import { LoadSection } from "./LoadSection";
import { FlawsSection, MeasuredSection, ModelUnits } from "./sections";

export const PART: StudyKind<PartChoices> = {
  id: "part",
  question: "Will my part survive, and at what load?",
  needs: "A solver's file or a table of stresses, and a material",
  noun: "Part",
  defaults: PART_DEFAULTS,
  materials: ["fit", "lengths", "material", "life", "pool"],
  View: PartView,
};

function PartView() {
  const { choices, update, analysis, material, study } = useStudy<PartChoices, PartFinding>();
  const pooled = material?.kind.id === "pool";
  const { fitted } = usePoolReading(material);
  const stresses = usePartStresses(pooled ? fitted[0] : choices.flaws, analysis.result?.shape);
  const views = analysis.result?.mapViews ?? [];
  const needsFaces = pooled && fitted.length > 1 && !choices.source.model && !stresses.wanting;
  const lacksFaces = needsFaces && !study.cells[SURFACE_PART];
  const ForMaterial = material?.kind.PartSections;

  if (stresses.setup) return stresses.setup;
  return (
    <FindingPanel
      views={stresses.picture ? [{ title: "Model", content: stresses.picture }] : []}
      choice={
        pooled ? (
          <CriteriaFields fitted={fitted} settings={choices} update={update} />
        ) : (
          <CriterionField settings={choices} update={update} flaws={choices.flaws} />
        )
      }
      underChart={(chart) =>
        chart.title === MAP_TITLE &&
        views.length > 0 && (
          <Choices
            label="Direction of view"
            value={views.find((name) => name !== chart.x.label && name !== chart.y.label) ?? ""}
            options={views.map((name) => [name, `Along ${name}`] as const)}
            onChange={(mapAlong) => update({ mapAlong })}
          />
        )
      }
    >
      <Section title="Stresses" summary={stresses.summary} open={stresses.wanting || lacksFaces}>
        {stresses.form}
        {needsFaces && <FacesFields />}
        {stresses.plain && <ModelUnits />}
      </Section>
      <MaterialSection />
      <LoadSection />
      {ForMaterial && <ForMaterial />}
      {!pooled && <FlawsSection />}
      <MeasuredSection />
    </FindingPanel>
  );
}
