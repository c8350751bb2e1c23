// What became of a workbook that the pane made, and how to tell the user.
import { InputError } from "../core/errors";

/** `refusal` is Excel's reason for not opening it. */
export type Delivery =
  | { outcome: "opened" }
  | { outcome: "downloaded"; name: string; refusal?: string }
  | { outcome: "refused"; refusal: string };

/**
 * Says where `what`, such as "the report", is to be found. If it got nowhere, that is an `InputError` which ends with
 * `wayOut`, a sentence on what to do instead.
 */
export function describeDelivery(delivery: Delivery, what: string, wayOut: string): string {
  if (delivery.outcome === "opened") return `Excel has opened ${what} as a new workbook. Save it from there.`;
  const refused = `Excel would not open ${what} (${delivery.refusal?.replace(/\.$/, "")})`;
  if (delivery.outcome === "refused")
    throw new InputError(`${refused}, and this pane cannot download files. ${wayOut}`);
  return delivery.refusal === undefined
    ? `Look for ${what} in your downloads, as "${delivery.name}".`
    : `${refused}, so look for "${delivery.name}" in your downloads. If it is not there: ${wayOut}`;
}
