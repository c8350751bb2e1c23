// Fields that several views have, so that each has one name and one range everywhere.
import { SHETTY } from "../../input/mechanics";
import { POISSON } from "../../input/numbers";
import { formatPercent } from "../../core/format";
import { CRITERIA, criteriaFor, type CriterionName, DEFAULT_SHETTY } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { SelectField } from "./fields";
import { NumberField } from "./NumberField";

interface Props<Settings> {
  settings: Settings;
  update(changes: Partial<Settings>): void;
}

export const ReliabilityField = ({ settings, update }: Props<{ reliability: number }>) => (
  <NumberField
    percent
    label="Reliability"
    value={settings.reliability}
    onChange={(reliability) => update({ reliability })}
  />
);

export const ConfidenceField = ({ settings, update }: Props<{ confidence: number }>) => (
  <NumberField
    percent
    label="Confidence"
    hint={`Two-sided: each end is a ${formatPercent((1 + settings.confidence) / 2, 6)} bound.`}
    value={settings.confidence}
    onChange={(confidence) => update({ confidence })}
  />
);

export const PoissonField = ({ settings, update }: Props<{ poisson?: number }>) => (
  <NumberField
    optional
    label="Poisson's ratio"
    domain={POISSON}
    value={settings.poisson}
    onChange={(poisson) => update({ poisson })}
  />
);

export const ShettyField = ({ settings, update }: Props<{ shetty?: number }>) => (
  <NumberField
    optional
    label="Shetty's constant"
    domain={SHETTY}
    placeholder={String(DEFAULT_SHETTY)}
    value={settings.shetty}
    onChange={(shetty) => update({ shetty })}
  />
);

export const CriterionField = ({ settings, update, flaws }: Props<{ criterion: CriterionName }> & { flaws: Flaws }) => (
  <SelectField
    label="Failure criterion"
    value={settings.criterion}
    options={criteriaFor(flaws).map((name) => [name, `${name}: ${CRITERIA[name].label}`] as const)}
    hint={CRITERIA[settings.criterion].advice}
    onChange={(criterion) => update({ criterion })}
  />
);
