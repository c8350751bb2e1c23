// A dot is a few pixels wide, so a click counts for the nearest one within reach, which is the one whose tip shows.
import type { Plot } from "@observablehq/plot";
import { dotsIn, type Frame, REACH } from "./marks";

export function listenForPicks(svg: SVGSVGElement & Plot, frame: Frame, onPick: (id: string | number) => void): void {
  const [across, up] = [svg.scale("x"), svg.scale("y")];
  const dots = dotsIn(frame).map(({ id, x, y }) => ({ id, x: Number(across?.apply(x)), y: Number(up?.apply(y)) }));

  function idAt({ clientX, clientY }: MouseEvent): string | number | undefined {
    const box = svg.getBoundingClientRect();
    const zoom = box.width / Number(svg.getAttribute("width")) || 1;
    let [nearest, least]: [string | number | undefined, number] = [undefined, REACH];
    for (const { id, x, y } of dots) {
      const distance = Math.hypot((clientX - box.left) / zoom - x, (clientY - box.top) / zoom - y);
      if (distance <= least) [nearest, least] = [id, distance];
    }
    return nearest;
  }

  svg.addEventListener("mousemove", (event) => (svg.style.cursor = idAt(event) === undefined ? "" : "pointer"));
  svg.addEventListener("click", (event) => {
    const id = idAt(event);
    if (id !== undefined) onPick(id);
  });
}
