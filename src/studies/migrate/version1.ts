// Format version 1 as studies. Nothing is dropped: what an example had replaced, and earlier selections, become studies.
import type { Draft } from "../study";
import { Materials } from "./materials";
import { type FitView, omit, pick, type Version1, type Views } from "./settings";
import { type MaterialSource, partDraft, sizeDrafts, thermalDraft } from "./views";

export interface Migrated {
  drafts: Draft[];
  shown?: Draft;
}

/** By the id of each example of version 1. */
const EXAMPLE_SHEETS: Record<string, string> = {
  blade: "Blade",
  "t800-vessel": "T800 vessel",
  "sic-fibers": "SiC fibers",
  "silicon-nitride": "Si3N4 disks",
  alumina: "Alumina",
};

export function migrateVersion1(settings: Version1): Migrated {
  const { borrowed = {}, credits = {}, visits, pane } = settings;
  const materials = new Materials();
  const others: Draft[] = [];

  const creditOfCells = (address = "") => credits[address.slice(0, address.lastIndexOf("!")).replace(/^'|'$/g, "")];
  const creditOfLoan = (view: keyof Views) => {
    const sheet = EXAMPLE_SHEETS[borrowed[view]?.example ?? ""];
    return sheet && Object.entries(credits).find(([name]) => name.startsWith(sheet))?.[1];
  };
  const addFit = (view: FitView | undefined) =>
    view?.range ? materials.fit(view, creditOfCells(view.range)) : undefined;

  // An example of the Size view filled either its gauge lengths or its other two questions.
  const isLent = (view: keyof Views, { kind }: Draft) =>
    view !== "size" || (kind === "lengths") === (borrowed.size?.example === "sic-fibers");

  /** The study of each view, by the view's name. */
  function addViews(views: Views, creditOf: (view: keyof Views) => string | undefined) {
    const { fit, size, part, thermal } = views;
    const sourceFor = (view: keyof Views): MaterialSource => ({
      fitted: (coupon) => (fit?.range ? materials.fitted(fit, coupon, creditOfCells(fit.range)) : undefined),
      typed: (choices, coupon) => materials.typed(choices, coupon, creditOf(view)),
    });
    function add(view: keyof Views, draft: Draft | undefined) {
      const known = others.find((other) => sameStudy(other, draft));
      if (draft && !known)
        others.push(Object.assign(draft, { credit: isLent(view, draft) ? creditOf(view) : undefined }));
      return known ?? draft;
    }
    const fitted = addFit(fit);
    const sizes = Object.entries(sizeDrafts(size ?? {}, sourceFor("size"))).map(
      ([name, draft]) => [name, add("size", draft)] as const,
    );
    return {
      fit: fitted,
      size: Object.fromEntries(sizes)[size?.question ?? "part"],
      part: add("part", isBegun(part) ? partDraft(part, sourceFor("part")) : undefined),
      thermal: add("thermal", isBegun(thermal) ? thermalDraft(thermal, sourceFor("thermal")) : undefined),
    };
  }

  const onShow: Partial<Record<string, Draft>> = addViews(settings, creditOfLoan);
  addViews(replacedViews(settings), () => undefined);
  for (const { stored, loan } of visits?.fit ?? []) [stored, loan?.replaced as FitView | undefined].forEach(addFit);
  const drafts = [...materials.drafts, ...others];
  return { drafts, shown: onShow[pane?.view ?? "fit"] ?? drafts[0] };
}

const isBegun = <View extends object>(view: View | undefined): view is View => Object.keys(omit(view ?? {})).length > 0;

const sameStudy = (a: Draft, b: Draft | undefined) =>
  a.material === b?.material &&
  JSON.stringify([a.kind, a.cells, a.choices]) === JSON.stringify([b?.kind, b?.cells, b?.choices]);

/** What the user had in the views that examples filled, and the fit that those views then took. */
function replacedViews(settings: Version1): Views {
  const views: Record<string, object | undefined> = { fit: settings.fit };
  for (const [view, loan] of Object.entries(settings.borrowed ?? {})) {
    if (!loan) continue;
    const { replaced, fields } = loan;
    const shown = settings[view as keyof Views] ?? {};
    views[view] = fields ? { ...omit(shown, ...fields), ...pick(replaced, ...fields) } : replaced;
  }
  // A view that no example filled may have been set up for the user's own fit, before an example took its place.
  const ownFit = settings.borrowed?.fit?.replaced as FitView | undefined;
  return ownFit?.range ? { ...pick(settings, "size", "part", "thermal"), ...views } : views;
}
