import {
  Box3,
  BoxGeometry,
  Color,
  DirectionalLight,
  HemisphereLight,
  InstancedMesh,
  Matrix4,
  MeshLambertMaterial,
  PerspectiveCamera,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { RoomBox } from '../../engine/view.ts';

export interface BlockScene {
  /** The block under a point of the canvas. */
  blockAt(x: number, y: number): RoomBox | undefined;
  mark(id: string | undefined): void;
  dispose(): void;
}

const PICKED = '#0f5c5a';
const FIELD_OF_VIEW = 30;
/** From the south-west and above, as a massing model is usually drawn. */
const VIEWPOINT = new Vector3(-0.55, 0.75, 1).normalize();

/** Intensities at which a box's top has about its own colour, and its sides are darker. */
const LIGHT = { sun: 1.4, sky: 1.9 };
/** What the camera sees, in multiples of its first distance from the model. That leaves room to zoom both ways. */
const SEEN = { from: 1 / 200, to: 20 };

/** Draws the blocks, and again whenever the view changes. It throws where there is no WebGL. */
export function showBlocks(canvas: HTMLCanvasElement, blocks: RoomBox[]): BlockScene {
  const renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true, preserveDrawingBuffer: true });
  const mesh = new InstancedMesh(new BoxGeometry().translate(0.5, 0.5, -0.5), new MeshLambertMaterial(), blocks.length);
  for (const [at, { box }] of blocks.entries()) {
    // In IFC z is up, and here y.
    const [x, y, z, width, length, height] = box;
    mesh.setMatrixAt(at, new Matrix4().makeScale(width, height, length).setPosition(x, z, -y));
  }
  const sun = new DirectionalLight('white', LIGHT.sun);
  sun.position.set(-1, 3, 2);
  const scene = new Scene().add(mesh, sun, new HemisphereLight('white', '#8a8f94', LIGHT.sky));

  const { center, radius } = new Box3().setFromObject(mesh).getBoundingSphere(new Sphere());
  const distance = radius / Math.sin((FIELD_OF_VIEW * Math.PI) / 360);
  const camera = new PerspectiveCamera(FIELD_OF_VIEW, 1, distance * SEEN.from, distance * SEEN.to);
  camera.position.copy(center).addScaledVector(VIEWPOINT, distance);
  const controls = new OrbitControls(camera, canvas);
  controls.target.copy(center);
  controls.listenToKeyEvents(canvas);
  controls.update();

  const draw = (): void => renderer.render(scene, camera);
  controls.addEventListener('change', draw);
  const observer = new ResizeObserver(() => {
    renderer.setPixelRatio(devicePixelRatio);
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    camera.aspect = canvas.clientWidth / canvas.clientHeight;
    camera.zoom = Math.min(1, camera.aspect);
    camera.updateProjectionMatrix();
    draw();
  });
  observer.observe(canvas);

  const mark = (id: string | undefined): void => {
    const colour = new Color();
    for (const [at, block] of blocks.entries())
      mesh.setColorAt(at, colour.set(block.id === id ? PICKED : block.colour));
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
    draw();
  };
  mark(undefined);
  return {
    mark,
    blockAt(x, y) {
      const ray = new Raycaster();
      ray.setFromCamera(new Vector2((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight), camera);
      return blocks[ray.intersectObject(mesh)[0]?.instanceId ?? -1];
    },
    dispose() {
      observer.disconnect();
      for (const part of [controls, mesh.geometry, mesh.material, mesh, renderer]) part.dispose();
    },
  };
}
