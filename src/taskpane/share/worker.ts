import { evaluate } from "../../functions/registry";
import type { Site } from "../../sharing/copy/add-in";
import { copyForSharing } from "../../sharing/copy/copy";
import { serve } from "../../worker/serve";

// It holds every worksheet function, so it is apart from the pane's Worker and loaded only to make a copy.
const JOBS = {
  copy: (file: Uint8Array, site: Site, keepMacros: boolean) => copyForSharing(file, site, evaluate, { keepMacros }),
};

export type CopyJobs = typeof JOBS;

serve(JOBS);
