// Chooses the method for each condition: pooling first, then each condition alone.
import { InputError, NoEstimateError } from "../errors";
import { checkPool, type Condition } from "./condition";
import { isPooled, type Method, METHODS, type Subject, takesModifiedCv } from "./methods";
import type { CvKind } from "./modified-cv";
import { conditionStep, holds, isOverridden, type Override, poolStep, type Step } from "./steps";

/** `SINGLE` is `AUTO` that never pools conditions. */
export const REQUESTS = ["AUTO", "SINGLE", ...METHODS] as const;

export interface BasisOptions {
  method: (typeof REQUESTS)[number];
  cv: CvKind;
  overrides: readonly Override[];
}

export interface Route extends Subject {
  method: Method;
  /** The checks that chose the method or, where it was asked for, those that it assumes. */
  steps: Step[];
}

/** A route for each condition, or the reason why it gets no value. */
export function chooseRoutes(conditions: readonly Condition[], options: BasisOptions): (Route | NoEstimateError)[] {
  const { method } = options;
  const automatic = method === "AUTO" || method === "SINGLE";
  const refusals = conditions.map((condition) => refuse(condition, automatic ? 4 : 2, method === "ANOVA"));
  const usable = conditions.filter((_, i) => !refusals[i]);
  const willing = usable.filter(({ name }) => !isOverridden(options.overrides, "ALONE", name));
  if (method === "ANOVA" && conditions.every(({ batches }) => batches.length < 2)) throw needsBatches();
  if (isPooled(method) && willing.length < 2) {
    throw new InputError(
      `method ${method} needs two conditions with 2 or more different values each. Give conditions, or use NORMAL.`,
    );
  }
  const route = automatic
    ? automaticRoutes(method === "AUTO" ? willing : [], options)
    : named(method, willing, options);
  return conditions.map((condition, i) => refusals[i] ?? route(condition));
}

export const needsBatches = (): InputError =>
  new InputError("method ANOVA needs two or more batches. Give batches, or use another method.");

function refuse({ n, sd, batches }: Condition, least: number, byBatch: boolean): NoEstimateError | undefined {
  if (n < least) return new NoEstimateError(`A basis value needs ${least} or more specimens, not ${n}. Test more.`);
  if (!sd) return new NoEstimateError("The values are all equal, so their scatter is unknown. Record more digits.");
  return byBatch && batches.length < 2 ? new NoEstimateError(needsBatches().message) : undefined;
}

function automaticRoutes(candidates: Condition[], options: BasisOptions): (condition: Condition) => Route {
  const { cv, overrides } = options;
  const paths = new Map(candidates.map((condition) => [condition, [] as Step[]]));
  const record = (members: Condition[], step: Step) => {
    for (const member of members) paths.get(member)?.push(step);
    return holds(step);
  };
  const passing = (check: "BATCHES" | "NORMAL", members: Condition[]) =>
    members.filter((member) => record([member], conditionStep(check, member, cv, overrides)));

  function tryPool(members: Condition[]): Method | undefined {
    if (members.length < 2) return undefined;
    const checks = checkPool(members, cv);
    const passes = (check: Parameters<typeof poolStep>[0]) =>
      record(members, poolStep(check, members, checks, cv, overrides));
    if (!passes("POOL-NORMAL")) return undefined;
    if (passes("EQUAL-SD")) return "POOLED-SD";
    return passes("EQUAL-CV") ? "POOLED-CV" : undefined;
  }

  let pool = candidates.length > 1 ? passing("BATCHES", candidates) : [];
  let method = tryPool(pool);
  if (!method && pool.length > 2) {
    const normal = passing("NORMAL", pool);
    if (normal.length < pool.length) method = tryPool((pool = normal));
  }
  return (condition) => {
    const steps = paths.get(condition) ?? [];
    return method && pool.includes(condition)
      ? { condition, method, cv, pool, steps }
      : alone(condition, options, steps);
  };
}

/** `before` are the steps that did not lead to a pool. */
function alone(condition: Condition, { cv, overrides }: BasisOptions, before: Step[]): Route {
  const steps = [...before];
  const take = (check: Parameters<typeof conditionStep>[0], kind: CvKind = "MEASURED") => {
    const step = conditionStep(check, condition, kind, overrides);
    const same = (other: Step) => other.check === check && other.figure === step.figure;
    if (!steps.some(same)) steps.push(step);
    return step;
  };
  const route = (method: Method, kind: CvKind = "MEASURED"): Route => ({
    condition,
    method,
    cv: kind,
    pool: [],
    steps,
  });

  if (cv === "MODIFIED" && holds(take("BATCHES", cv)) && holds(take("NORMAL", cv))) return route("NORMAL", cv);
  if (!holds(take("BATCHES"))) return route("ANOVA");
  if (holds(take("NORMAL"))) return route("NORMAL");
  const [best] = [take("WEIBULL"), take("LOGNORMAL")]
    .filter(holds)
    .sort((a, b) => Number(b.overridden) - Number(a.overridden) || (b.figure ?? 0) - (a.figure ?? 0));
  return route(best ? (best.check as Method) : "NONPARAMETRIC");
}

/** A method that was asked for is used whatever its checks say. */
function named(method: Method, members: Condition[], options: BasisOptions): (condition: Condition) => Route {
  const { overrides } = options;
  const cv = takesModifiedCv(method) ? options.cv : "MEASURED";
  const pool = isPooled(method) ? members : [];
  const checks = checkPool(pool, cv);
  const shared = pool.length ? (["POOL-NORMAL", method === "POOLED-SD" ? "EQUAL-SD" : "EQUAL-CV"] as const) : [];
  return (condition) => {
    if (pool.length && !pool.includes(condition)) return alone(condition, options, []);
    const steps = method === "ANOVA" ? [] : [conditionStep("BATCHES", condition, cv, overrides)];
    if (method === "NORMAL" || method === "WEIBULL" || method === "LOGNORMAL") {
      steps.push(conditionStep(method, condition, cv, overrides));
    }
    steps.push(...shared.map((check) => poolStep(check, pool, checks, cv, overrides)));
    return { condition, method, cv, pool, steps };
  };
}
