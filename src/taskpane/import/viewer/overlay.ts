// What is drawn over the model: the ring on its hot spot, the point that was clicked, and the directions of the axes.
import { type Camera, Vector3 } from "three";
import { AXES, type Vector } from "../../../mesh/geometry/box";

const AXIS_LENGTH = 14;

function add(parent: Element, name: string, attributes: Record<string, string | number>): SVGElement {
  const element = parent.appendChild(document.createElementNS("http://www.w3.org/2000/svg", name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}

export class Overlay {
  private readonly svg: SVGElement;

  constructor(private readonly stage: HTMLElement) {
    this.svg = add(stage, "svg", { "aria-hidden": "true", width: "100%", height: "100%" });
    Object.assign(this.svg.style, { position: "absolute", left: 0, top: 0, pointerEvents: "none" });
  }

  place(camera: Camera, hotSpot?: Vector, picked?: Vector): void {
    const { svg } = this;
    const { clientWidth: width, clientHeight: height } = this.stage;
    function at(point: Vector) {
      const { x, y } = new Vector3(...point).project(camera);
      return { cx: ((1 + x) * width) / 2, cy: ((1 - y) * height) / 2 };
    }
    svg.replaceChildren();
    if (hotSpot) {
      add(svg, "circle", { ...at(hotSpot), r: 7, fill: "none", stroke: "#fff", "stroke-width": 4 });
      add(svg, "circle", { ...at(hotSpot), r: 7, fill: "none", stroke: "#0046a0", "stroke-width": 2 });
    }
    if (picked) add(svg, "circle", { ...at(picked), r: 3.5, fill: "#242424", stroke: "#fff" });
    const [x1, y1] = [26, height - 26];
    AXES.forEach((name, axis) => {
      const { x, y } = new Vector3().setComponent(axis, 1).transformDirection(camera.matrixWorldInverse);
      add(svg, "line", { x1, y1, x2: x1 + AXIS_LENGTH * x, y2: y1 - AXIS_LENGTH * y, stroke: "#555" });
      const place = { x: x1 + (AXIS_LENGTH + 7) * x, y: y1 - (AXIS_LENGTH + 7) * y + 3 };
      add(svg, "text", { ...place, "text-anchor": "middle", "font-size": 11, fill: "#242424" }).textContent = name;
    });
  }
}
