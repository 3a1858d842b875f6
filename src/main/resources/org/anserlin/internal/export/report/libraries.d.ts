// The little of ECharts and three.js that the scripts call.
declare const echarts: {
  init(
    holder: HTMLElement,
    theme: null,
    options: { renderer: "svg" | "canvas"; devicePixelRatio: number },
  ): {
    setOption(option: object, replace: boolean): void;
    dispatchAction(action: object): void;
    resize(): void;
    dispose(): void;
  };
};

declare namespace THREE {
  const DoubleSide: number;
  const SRGBColorSpace: string;

  class Vector3 {
    x: number;
    y: number;
    z: number;
    constructor(x?: number, y?: number, z?: number);
    set(x: number, y: number, z: number): this;
    fromArray(values: ArrayLike<number>, offset?: number): this;
    copy(other: Vector3): this;
    addScaledVector(other: Vector3, factor: number): this;
    dot(other: Vector3): number;
  }
  class Color {
    constructor(value?: number | string);
    lerpColors(from: Color, to: Color, share: number): this;
    toArray(into: Float32Array, offset: number): void;
  }
  class Box3 {
    min: Vector3;
    max: Vector3;
    setFromObject(object: Object3D): this;
  }
  class BufferAttribute {
    array: Float32Array;
    constructor(values: Float32Array, size: number);
  }
  class BufferGeometry {
    setAttribute(name: string, attribute: BufferAttribute): this;
    getAttribute(name: string): BufferAttribute;
    setIndex(corners: number[]): this;
    computeVertexNormals(): void;
    dispose(): void;
  }
  class EdgesGeometry extends BufferGeometry {
    constructor(geometry: BufferGeometry, leastAngleDeg: number);
  }
  class CanvasTexture {
    colorSpace: string;
    constructor(canvas: HTMLCanvasElement);
    dispose(): void;
  }
  class Material {
    map?: CanvasTexture | null;
    constructor(options: object);
    dispose(): void;
  }
  class MeshBasicMaterial extends Material {}
  class MeshLambertMaterial extends Material {}
  class LineBasicMaterial extends Material {}
  class SpriteMaterial extends Material {}

  class Object3D {
    name: string;
    visible: boolean;
    renderOrder: number;
    parent: Object3D | null;
    children: Object3D[];
    position: Vector3;
    scale: Vector3;
    up: Vector3;
    rotation: { z: number };
    geometry?: BufferGeometry;
    material?: Material;
    add(...objects: Object3D[]): this;
    remove(object: Object3D): this;
    lookAt(target: Vector3): void;
    traverse(visit: (object: Object3D) => void): void;
  }
  class Group extends Object3D {}
  class Scene extends Object3D {}
  class Mesh extends Object3D {
    constructor(geometry: BufferGeometry, material: Material);
  }
  class LineSegments extends Mesh {}
  class Sprite extends Object3D {
    constructor(material: SpriteMaterial);
  }
  class AmbientLight extends Object3D {
    constructor(rgb: number, intensity: number);
  }
  class DirectionalLight extends AmbientLight {}
  class OrthographicCamera extends Object3D {
    constructor(left: number, right: number, top: number, bottom: number, near: number, far: number);
  }
  class Raycaster {
    setFromCamera(point: { x: number; y: number }, camera: OrthographicCamera): void;
    intersectObjects(objects: Object3D[], recursive: boolean): { object: Object3D }[];
  }
  class WebGLRenderer {
    autoClear: boolean;
    info: { memory: { geometries: number; textures: number } };
    constructor(options: { canvas: HTMLCanvasElement; context: WebGL2RenderingContext });
    setPixelRatio(ratio: number): void;
    setSize(width: number, height: number, setStyle: boolean): void;
    setViewport(x: number, y: number, width: number, height: number): void;
    setClearColor(rgb: number, alpha: number): void;
    clear(): void;
    clearDepth(): void;
    render(scene: Scene, camera: OrthographicCamera): void;
  }
}
