// BASIS.VALUE: reads its options, and names its results.
import { outlierCautions, reasonFor, routeCautions } from "../../core/basis/explanation";
import type { Basis } from "../../core/basis/factors";
import { type BasisOptions, chooseRoutes, needsBatches, REQUESTS, type Route } from "../../core/basis/flow";
import { basisValue } from "../../core/basis/methods";
import { CHECKS, isPoolCheck, type Override } from "../../core/basis/steps";
import { lazy } from "../../core/cache";
import { missing } from "../../core/caution";
import { attempt, InputError, NoEstimateError } from "../../core/errors";
import { type Argument, describeLayout, isBlank, type Result, rowsOf } from "../../input/cell";
import { matchChoice, readOption } from "../../input/options";
import type { Outputs } from "../../output/results";
import { noteOf } from "../fit";
import { layOut, pickCondition } from "./layout";
import { findCondition, type Qualification, readCv } from "./qualification";

const ROWS = ["b_basis", "a_basis", "method", "n", "batches", "mean", "sd", "cv", "outliers", "reason", "note"];

export function readBasisOptions(
  qualification: Qualification,
  given: Record<"method" | "cv" | "overrides", Argument>,
): BasisOptions {
  return {
    method: readOption("method", given.method, REQUESTS, "AUTO"),
    cv: readCv(given.cv),
    overrides: readOverrides(qualification, given.overrides),
  };
}

/** A row for each override: the check, then optionally its condition. */
function readOverrides(qualification: Qualification, argument: Argument): Override[] {
  const rows = rowsOf("overrides", argument);
  if (rows[0].length > 2) {
    throw new InputError(`overrides has ${describeLayout(rows)}. Give each a row: the check, then its condition.`);
  }
  return rows.flatMap(([word, label], i) => {
    if (isBlank(word) && isBlank(label)) return [];
    const place = `overrides, row ${i + 1}`;
    const check = matchChoice(place, word, { ...CHECKS, ALONE: true });
    if (isBlank(label)) return [{ check }];
    if (isPoolCheck(check))
      throw new InputError(`${place}: ${check} is a check of the whole pool. Clear its condition.`);
    return [{ check, condition: qualification.conditions[findCondition(qualification, place, label)].name }];
  });
}

export function basisResult(
  qualification: Qualification,
  condition: Argument,
  output: Argument,
  options: BasisOptions,
): Result {
  const { data, conditions } = qualification;
  const routes = chooseRoutes(conditions, options);
  const picked = pickCondition(qualification, condition);
  if (options.method === "ANOVA" && picked !== undefined && conditions[picked].batches.length < 2) throw needsBatches();

  function routeOf(index: number): Route {
    const route = routes[index];
    if (route instanceof NoEstimateError) throw route;
    return route;
  }
  function outputsOf(index: number): Outputs {
    const { n, mean, sd, batches, outliers } = conditions[index];
    const route = routes[index];
    const value = (basis: Basis) => lazy(() => basisValue(basis, routeOf(index).method, routeOf(index)));
    const values = { b_basis: value("B"), a_basis: value("A") };
    const scatter = () => {
      if (n > 1) return sd;
      throw new NoEstimateError("One specimen has no standard deviation.");
    };
    const cautions = () => [
      ...Object.values(values)
        .map(attempt)
        .flatMap((result) => (result instanceof NoEstimateError ? [missing("no-basis-value", result)] : [])),
      ...(route instanceof NoEstimateError ? outlierCautions(conditions[index]) : routeCautions(route, options)),
    ];
    return {
      ...values,
      method: () => routeOf(index).method,
      n: () => n,
      batches: () => batches.length,
      mean: () => mean,
      sd: scatter,
      cv: () => scatter() / mean,
      outliers: () => outliers().either.length,
      reason: () => (route instanceof NoEstimateError ? route.message : reasonFor(route, options)),
      skipped: () => data.skipped,
      note: () => noteOf(data, cautions),
    };
  }
  return layOut(qualification, condition, output, ROWS, outputsOf);
}
