import { useMemo } from "react";
import { guessStressColumn, listColumns } from "../../analyses/fit/columns";
import { namesOf } from "../../analyses/fit/quantity";
import { FIT_DEFAULTS, type FitSettings } from "../../analyses/fit/settings";
import { groupOnShow, groupsOnOffer } from "../../analyses/fit/study";
import type { SheetRange } from "../../sheets/address";
import { Choices, FindingPanel, SelectField, type StudyKind, useStudy } from "../kit";
import { CouponSection } from "../material/CouponFields";
import { DataOptions } from "./DataOptions";
import { MethodOptions, TargetOptions } from "./MethodOptions";

export const FIT: StudyKind<FitSettings> = {
  id: "fit",
  question: "How strong is it, and how much does it scatter?",
  needs: "Strengths or lives, with or without run-outs",
  noun: "Fit",
  defaults: FIT_DEFAULTS,
  readsTable: true,
  View: FitView,
};

const QUESTIONS = { fit: "Fit", compare: "Compare", curve: "S-N curve" };

function FitView() {
  const { choices: settings, update, cells } = useStudy<FitSettings>();
  const range = cells.data?.[0];
  const columns = useMemo(() => (range ? listColumns(range) : []), [range]);
  const grouping = useGrouping(settings, range);
  const shown = grouping && groupOnShow(grouping, settings);

  function ask(question: FitSettings["question"]) {
    const guess = question === "curve" ? guessStressColumn(columns, settings) : undefined;
    update({ question, stressColumn: settings.stressColumn ?? guess });
  }

  return (
    <FindingPanel
      choice={<Choices label="Question" value={settings.question} options={QUESTIONS} onChange={ask} />}
      basis={
        grouping &&
        grouping.groups.length > 1 && (
          <SelectField
            label={`Show ${namesOf(grouping.by)}`}
            value={shown?.label ?? ""}
            options={[
              ["", `All ${grouping.groups.length} groups`],
              ...grouping.groups.map(({ label }) => [label, label] as const),
            ]}
            onChange={(group: string) => update({ group: group || undefined })}
          />
        )
      }
    >
      <DataOptions settings={settings} update={update} columns={columns} />
      <TargetOptions settings={settings} update={update} single={!grouping || shown !== undefined} />
      <MethodOptions settings={settings} update={update} />
      <CouponSection />
    </FindingPanel>
  );
}

/** The groups to choose among. Whatever is wrong with the cells, the analysis says. */
function useGrouping(settings: FitSettings, range: SheetRange | undefined) {
  return useMemo(() => {
    const grouped = (settings.groupColumn ?? settings.subgroupColumn) !== undefined || settings.valueColumn === "each";
    try {
      return range && grouped ? groupsOnOffer(settings, range) : undefined;
    } catch {
      return undefined;
    }
  }, [settings, range]);
}
