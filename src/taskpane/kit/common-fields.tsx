// Fields that several studies have, so that each has one name and one range everywhere.
import { oneSided } from "../../analyses/wording";
import { formatPercent } from "../../core/format";
import { CRITERIA, criteriaFor, type CriterionName, DEFAULT_SHETTY } from "../../core/multiaxial/criteria";
import type { Flaws } from "../../core/multiaxial/field";
import { SHETTY } from "../../input/mechanics";
import { type Domain, POISSON } from "../../input/numbers";
import { SelectField } from "./fields";
import { NumberField } from "./NumberField";

interface Props<Settings> {
  settings: Settings;
  update(changes: Partial<Settings>): void;
}

const exact = (value: number) => Number(value.toPrecision(15));

/** With `optional` it may be empty, for a study that has no default target. */
export function ReliabilityField(props: Props<{ reliability?: number }> & { optional?: boolean }) {
  const field = {
    percent: true,
    label: "Reliability",
    usual: [0.5, 1] as const,
    otherScales: (value: number) => [exact(100 * value), exact(1 - value)],
    value: props.settings.reliability,
    onChange: (reliability?: number) => props.update({ reliability }),
  };
  return props.optional ? <NumberField optional {...field} /> : <NumberField {...field} />;
}

const ONE_SIDED: Domain = { accepts: (x) => x > 0.5 && x < 1, expected: "a percentage above 50 and below 100" };

/** A study keeps the two-sided confidence that formulas take. The user sees that of one bound, as every result has it. */
export const ConfidenceField = ({ settings, update }: Props<{ confidence: number }>) => (
  <NumberField
    percent
    label="Confidence"
    hint="Of each bound by itself."
    domain={ONE_SIDED}
    usual={[0.5, 1]}
    value={exact(oneSided(settings.confidence))}
    onChange={(level) => update({ confidence: exact(2 * level - 1) })}
  />
);

const ODDS: Domain = { accepts: (x) => x > 1 && x <= 1e15, expected: "a number above 1, such as 1000" };

/** The accepted chance of failure, typed as the N of "1 in N", which no one takes for a percentage. */
export function TargetField({ settings: { probability }, update }: Props<{ probability?: number }>) {
  return (
    <NumberField
      optional
      label="At most 1 may fail in"
      hint={probability ? `That is ${formatPercent(probability, 4)}.` : undefined}
      domain={ODDS}
      usual={[2, 1e15]}
      otherScales={(value) => [exact(1 / value), exact(100 / value)]}
      value={probability && exact(1 / probability)}
      onChange={(odds) => update({ probability: odds && 1 / odds })}
    />
  );
}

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
    usual={[0.5, 3]}
    placeholder={String(DEFAULT_SHETTY)}
    value={settings.shetty}
    onChange={(shetty) => update({ shetty })}
  />
);

export const CriterionField = ({ settings, update, flaws }: Props<{ criterion: CriterionName }> & { flaws: Flaws }) => (
  <SelectField
    inline
    label="Criterion"
    value={settings.criterion}
    options={criteriaFor(flaws).map((name) => [name, CRITERIA[name].label] as const)}
    onChange={(criterion) => update({ criterion })}
  />
);
