import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Comparison } from "../../analyses/fit/comparison";
import { FIT_DEFAULTS, fitNeeds, type FitSettings } from "../../analyses/fit/settings";
import { kindOf } from "../../analyses/fit/study";
import { nameOf } from "../../analyses/fit/wording";
import { DISTRIBUTION_NAMES, type DistributionName, DISTRIBUTIONS } from "../../core/distributions/table";
import { CurveOffer } from "../curve/CurveOffer";
import { FindingPanel, Row, SelectField, type StudyKind, useStudy } from "../kit";
import { CouponSection } from "../material/CouponFields";
import { SpecimenTable, useTable } from "../table";
import { DataSection, MethodSection, TargetSection } from "./sections";

export const FIT: StudyKind<FitSettings> = {
  id: "fit",
  question: "How strong is it, and how much does it scatter?",
  needs: "Strengths or lives, with or without run-outs",
  noun: "Fit",
  defaults: FIT_DEFAULTS,
  readsTable: true,
  drafts: true,
  View: FitView,
};

type Model = DistributionName | "compare";

function FitView() {
  const { choices, update, analysis } = useStudy<FitSettings, Comparison>();
  const { question, coupon, lengthUnit, poisson } = choices;
  const needs = useMemo(
    () => fitNeeds({ question, coupon, lengthUnit, poisson }),
    [question, coupon, lengthUnit, poisson],
  );
  const control = useTable(needs);
  const columns = control.table?.columns ?? [];
  const values = columns.find(({ role }) => role === "value");
  const kind = choices.kind ?? kindOf(values ?? {}, choices.unit || values?.unit);
  const recommended = question === "compare" ? analysis.result?.recommended : undefined;
  const choose = (model: Model) =>
    update(model === "compare" ? { question: model } : { question: "fit", distribution: model });

  return (
    <FindingPanel
      choice={
        <SelectField<Model>
          inline
          label="Distribution"
          value={question === "fit" ? choices.distribution : question}
          options={[
            ...DISTRIBUTION_NAMES.map((name) => [name, DISTRIBUTIONS[name].title] as const),
            ["compare", "Compare all four"],
          ]}
          onChange={choose}
        />
      }
      basis={
        <>
          <SpecimenTable control={control} allGroups />
          <CurveOffer table={control.table} />
        </>
      }
      onPick={control.onPick}
      underChart={() =>
        recommended && (
          <Row>
            <Button size="small" onClick={() => choose(recommended)}>
              Use the {nameOf(recommended)} distribution
            </Button>
          </Row>
        )
      }
    >
      <DataSection kind={kind} headerUnit={control.reading?.data.unit} />
      <TargetSection
        kind={kind}
        unit={control.reading?.conversion?.unit ?? (choices.unit || control.reading?.data.unit)}
      />
      <MethodSection kind={kind} hasOrigins={columns.some(({ chosen }) => chosen === "factor:origin")} />
      {kind === "strength" && <CouponSection open={choices.table?.forces} />}
    </FindingPanel>
  );
}
