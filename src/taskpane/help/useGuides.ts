import { useEffect, useState } from "react";
import { GUIDES_FILE, type Passage, passagesOf } from "../../help/guides";

/** The manual's passages, once they have come from the pane's own site. Nothing that the user types is sent. */
export function useGuides(): { passages: Passage[]; failed?: boolean } {
  const [guides, setGuides] = useState<ReturnType<typeof useGuides>>({ passages: [] });
  useEffect(() => {
    fetch(GUIDES_FILE, { cache: "no-cache" })
      .then((response) => response.json())
      .then((pages) => setGuides({ passages: passagesOf(pages) }))
      .catch(() => setGuides({ passages: [], failed: true }));
  }, []);
  return guides;
}
