// The model in WebGL, through three.js. It is loaded only when a model is shown, and draws only when something changes.
import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DirectionalLight,
  DoubleSide,
  EdgesGeometry,
  LinearFilter,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  OrthographicCamera,
  Raycaster,
  Scene as World,
  SRGBColorSpace,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Vector } from "../../../mesh/geometry/box";
import { heightOf, type Plane } from "../../../mesh/geometry/planes";
import type { Skin } from "../../../mesh/picture/skin";
import { colorTable, SHADES, type View, viewOf } from "../../../mesh/picture/view";
import { Overlay } from "./overlay";

/** Finding the sharp edges of more triangles than this would stall the pane. */
const MOST_OUTLINED = 60_000;
const TURNS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [0.2, 0],
  ArrowRight: [-0.2, 0],
  ArrowUp: [0, 0.2],
  ArrowDown: [0, -0.2],
};

export class Scene {
  private readonly renderer = createRenderer();
  private readonly world = new World();
  private readonly camera = new OrthographicCamera();
  private readonly lamp = new DirectionalLight("#fff", 1.5);
  private readonly colors = new DataTexture(colorTable(1), SHADES, 1);
  // The surface is drawn a little behind its outline and its marked planes.
  private readonly surface = new Mesh(
    new BufferGeometry(),
    new MeshLambertMaterial({
      map: this.colors,
      side: DoubleSide,
      flatShading: true,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
    }),
  );
  private readonly outline = new LineSegments(new BufferGeometry(), new LineBasicMaterial({ color: "#555" }));
  private readonly cuts = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ color: "#0072b2", side: DoubleSide, transparent: true, opacity: 0.45, depthTest: false }),
  );
  private readonly overlay: Overlay;
  private readonly resizing = new ResizeObserver(() => this.fit());
  private controls?: OrbitControls;
  private shown?: { skin: Skin; view: View };
  private picked?: Vector;
  private onPick?: (point: Vector) => void;

  /** Throws where there is no WebGL. `onLost` is called if it is taken away later. */
  constructor(
    private readonly stage: HTMLElement,
    onLost: () => void,
  ) {
    const { renderer, camera, colors } = this;
    const canvas = renderer.domElement;
    renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    renderer.setClearColor("#fff");
    colors.colorSpace = SRGBColorSpace;
    colors.magFilter = colors.minFilter = LinearFilter;
    camera.add(this.lamp, this.lamp.target);
    this.world.add(camera, new AmbientLight("#fff", 1.7), this.surface, this.outline, this.cuts);
    stage.append(canvas);
    this.overlay = new Overlay(stage);
    this.resizing.observe(stage);

    canvas.addEventListener("webglcontextlost", onLost);
    let down = new Vector2();
    canvas.addEventListener("pointerdown", ({ offsetX, offsetY }) => {
      down = new Vector2(offsetX, offsetY);
      stage.focus({ preventScroll: true });
    });
    canvas.addEventListener(
      "click",
      ({ offsetX, offsetY }) => down.distanceTo(new Vector2(offsetX, offsetY)) < 4 && this.pick(down),
    );
    // Until the picture has the focus, the wheel scrolls the pane.
    stage.onfocus = stage.onblur = ({ type }) => this.controls && (this.controls.enableZoom = type === "focus");
    stage.onkeydown = (event) => {
      const turn = TURNS[event.key];
      if (!turn) return;
      event.preventDefault();
      this.controls?.rotateLeft(turn[0]);
      this.controls?.rotateUp(turn[1]);
    };
  }

  /** The view stays as it is when the same model changes. */
  show(skin: Skin): void {
    const geometry = new BufferGeometry();
    geometry.setAttribute("position", new BufferAttribute(skin.positions, 3));
    // The tension is interpolated and then colored, so that a steep risk is drawn as steep as it is.
    const shades = new Float32Array(2 * skin.tensions.length).map((_, i) => (i % 2 ? 0.5 : skin.tensions[i / 2]));
    geometry.setAttribute("uv", new BufferAttribute(shades, 2));
    geometry.setIndex(new BufferAttribute(skin.triangles, 1));
    replace(this.surface, geometry);
    replace(
      this.outline,
      skin.triangles.length < 3 * MOST_OUTLINED ? new EdgesGeometry(geometry, 35) : new BufferGeometry(),
    );
    const view = viewOf(skin);
    const same = this.shown && Math.abs(this.shown.view.depth / view.depth - 1) < 0.05;
    this.shown = { skin, view };
    if (same) this.draw();
    else this.reset();
  }

  color(power: number): void {
    this.colors.image.data = colorTable(power);
    this.colors.needsUpdate = true;
    this.draw();
  }

  /** Tints the faces on the planes, also those that are out of sight, and marks a point. */
  mark(planes: Plane[], picked?: Vector): void {
    if (!this.shown) return;
    const { positions, triangles } = this.shown.skin;
    const tolerance = 1e-4 * this.shown.view.depth;
    const tinted = triangles.filter((_, i) => {
      const corners = triangles.subarray(i - (i % 3), i - (i % 3) + 3);
      return planes.some((plane) =>
        corners.every((vertex) => Math.abs(heightOf(plane, positions, vertex)) < tolerance),
      );
    });
    const geometry = new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
    replace(this.cuts, geometry.setIndex(new BufferAttribute(tinted, 1)));
    this.picked = picked;
    this.draw();
  }

  listen(onPick?: (point: Vector) => void): void {
    this.onPick = onPick;
  }

  reset(): void {
    if (!this.shown) return;
    const { camera } = this;
    const { center, toward, light, upright, depth } = this.shown.view;
    this.lamp.position.set(...light);
    camera.up.set(...upright);
    camera.position.set(...center).addScaledVector(new Vector3(...toward), 2 * depth);
    Object.assign(camera, { near: 0, far: 4 * depth, zoom: 1 });
    // The controls take the camera's upright once, when they are made.
    this.controls?.dispose();
    this.controls = new OrbitControls(camera, this.renderer.domElement);
    Object.assign(this.controls, {
      enableZoom: document.activeElement === this.stage,
      zoomToCursor: true,
      minZoom: 0.25,
      maxZoom: 500,
    });
    this.controls.target.set(...center);
    this.controls.update();
    this.controls.addEventListener("change", () => this.draw());
    this.fit();
  }

  /** About the hot spot, which stays where it is in the picture. */
  zoom(factor: number): void {
    const { camera, controls, shown } = this;
    if (!controls || !shown) return;
    const ratio = Math.min(controls.maxZoom, Math.max(controls.minZoom, factor * camera.zoom)) / camera.zoom;
    const shift = new Vector3(...shown.skin.hotSpot).sub(controls.target).multiplyScalar(1 - 1 / ratio);
    controls.target.add(shift);
    camera.position.add(shift);
    camera.zoom *= ratio;
    this.fit();
  }

  dispose(): void {
    this.resizing.disconnect();
    this.controls?.dispose();
    this.renderer.dispose();
    // A page may hold only a few contexts, and the browser is slow to collect them.
    this.renderer.forceContextLoss();
    this.stage.replaceChildren();
  }

  private fit(): void {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (!this.shown || !width || !height) return;
    const half = 0.58 * Math.max(this.shown.view.width / width, this.shown.view.height / height);
    Object.assign(this.camera, {
      left: -half * width,
      right: half * width,
      top: half * height,
      bottom: -half * height,
    });
    this.camera.updateProjectionMatrix();
    this.renderer.setSize(width, height);
    this.draw();
  }

  private draw(): void {
    if (!this.shown) return;
    const { skin } = this.shown;
    this.renderer.render(this.world, this.camera);
    this.overlay.place(this.camera, skin.peak > 0 ? skin.hotSpot : undefined, this.picked);
  }

  private pick({ x, y }: Vector2): void {
    const ray = new Raycaster();
    ray.setFromCamera(
      new Vector2((2 * x) / this.stage.clientWidth - 1, 1 - (2 * y) / this.stage.clientHeight),
      this.camera,
    );
    const [hit] = ray.intersectObject(this.surface);
    if (!hit || !this.shown) return;
    const decimals = Math.max(0, Math.min(20, Math.ceil(3.5 - Math.log10(this.shown.view.depth))));
    this.onPick?.(hit.point.toArray().map((part) => Number(part.toFixed(decimals))) as Vector);
  }
}

/** The context is asked for first, so that its absence is a plain failure and nothing for the console. */
function createRenderer(): WebGLRenderer {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) throw new Error("There is no WebGL.");
  return new WebGLRenderer({ canvas, context });
}

function replace(object: Mesh | LineSegments, geometry: BufferGeometry): void {
  object.geometry.dispose();
  object.geometry = geometry;
}
