import { type RefObject, useEffect, useState } from "react";

/**
 * Takes files that are dropped on `zone`, or without one anywhere on the pane, where they would otherwise open in its
 * place. True while some are held over it.
 */
export function useFileDrop(
  onFiles: ((files: File[]) => void) | undefined,
  zone?: RefObject<HTMLElement | null>,
): boolean {
  const [targeted, setTargeted] = useState(false);
  useEffect(() => {
    const target: GlobalEventHandlers | null = !onFiles ? null : zone ? zone.current : document;
    function handle(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const mine = !event.defaultPrevented;
      event.preventDefault();
      setTargeted(mine && event.type === "dragover");
      const files = Array.from(event.dataTransfer.files);
      if (mine && event.type === "drop" && files.length) onFiles?.(files);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    for (const type of types) target?.addEventListener(type, handle);
    return () => types.forEach((type) => target?.removeEventListener(type, handle));
  });
  return targeted;
}
