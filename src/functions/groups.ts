import { groupsResult, pairsResult, readGroups } from "../families/groups";

/**
 * Tests whether 2 to 20 groups of specimens differ, with p-values that hold for small groups.
 * @customfunction GROUPS.TEST
 * @param data Strengths or lives: a column for each group, or one column with groups beside it.
 * @param groups Beside data: the group of each specimen, as text or a number other than 0.
 * @param output A name such as p_same, p_common_shape or verdict, or a range of names. Leave out for the whole table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param distribution WEIBULL (default), LOGNORMAL or NORMAL.
 * @remarks The table has the rows `distribution`, `groups`, `n`, `failures`, `p_same` (one distribution for all),
 * `p_common_shape` (one Weibull modulus, the scales being free), `p_common_scale` (one characteristic strength, the
 * shapes being free), `verdict` (`different` if `p_same` is at most 0.05, else `not shown`) and `note`. For `LOGNORMAL`
 * and `NORMAL`, shape means `sigma` or `sd`, and scale means `mu` or `mean`.
 *
 * Each is a likelihood-ratio test whose p-value comes from 20,000 seeded data sets, cut off as the tests were. By name
 * only: the statistics `lr_same`, `lr_common_shape` and `lr_common_scale`; and `chisq_same`, `chisq_common_shape` and
 * `chisq_common_scale`, the large-sample p-values that most other software prints, which are too small for small groups.
 * @example =GROUPS.TEST({"A","B";412,520;455,561;380,498;431,575;468,540}, , "verdict") → "different"
 */
export function GROUPS_TEST(
  data: unknown[][],
  groups?: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  distribution?: unknown[][],
): unknown[][] {
  return groupsResult(readGroups(data, groups, censored, distribution), output);
}

/**
 * Says which groups differ from which: every pair with Holm's adjustment, or the letters of a journal's table.
 * @customfunction GROUPS.PAIRS
 * @param data Strengths or lives: a column for each group, or one column with groups beside it.
 * @param groups Beside data: the group of each specimen, as text or a number other than 0.
 * @param output letters; or a name such as p_adjusted or different, or a range of names. Leave out for the whole table.
 * @param censored Beside data: 1, TRUE or S for a run-out; 0, blank or F for a failure.
 * @param distribution WEIBULL (default), LOGNORMAL or NORMAL.
 * @param test SAME (default) for any difference, SHAPE for the Weibull modulus, or SCALE for the characteristic strength.
 * @param alpha The accepted chance of any false difference among all pairs. Default 0.05.
 * @remarks Spills a header and a row for each pair: `first`, `second`, `ratio` (of fitted medians, second over first),
 * `statistic`, `p_value`, `p_adjusted` and `different` (`yes` or `no`). `output` gives a column for each name, with no
 * header. Each pair is tested on its own data, as `GROUPS.TEST` would test it, so no p-value is below 0.00005.
 *
 * Asked for alone, `letters` gives a row for each group: its label, then its letters. Groups that share a letter are not
 * shown to differ, and the strongest has the letter a.
 * @example =GROUPS.PAIRS({"A","B";412,520;455,561;380,498;431,575;468,540}, , "letters") → {"A","b";"B","a"}
 */
export function GROUPS_PAIRS(
  data: unknown[][],
  groups?: unknown[][],
  output?: unknown[][],
  censored?: unknown[][],
  distribution?: unknown[][],
  test?: unknown[][],
  alpha?: unknown[][],
): unknown[][] {
  return pairsResult(readGroups(data, groups, censored, distribution), output, test, alpha);
}
