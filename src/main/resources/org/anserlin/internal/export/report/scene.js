// The 3D view: a camera on the antenna, worked by the pointer, the keyboard and the page's controls.

const anserlinSceneView = (() => {
  /** @typedef {ReturnType<typeof anserlinSceneObjects.of>} Model */
  /** @typedef {{turn: number, tilt: number, zoom: number, pan: number[]}} Eye angles in degrees, pan in shares of the view */
  /** @typedef {Eye & {plates: boolean, pattern: boolean, currents: boolean}} ViewState */

  const objects = anserlinSceneObjects;
  const { number, colour, theme, onTheme } = anserlinPlotting;
  /**
   * Turn about z, then the eye's height above the ground. At a turn of 90°, +y is to the right.
   * @type {Record<string, number[]>}
   */
  const POSES = { oblique: [62, 32], above: [90, 90], below: [110, -35], side: [90, 0] };
  const SWITCHES = /** @type {const} */ (["plates", "pattern", "currents"]);
  const AXES_PX = 84;
  const NO_WEBGL =
    "The 3D view needs WebGL 2, which this browser has turned off or lacks. Turn on its graphics acceleration, or" +
    " open preview.svg or the STL files of the package. Nothing else here depends on it.";

  /** @type {(name: string) => Eye} */
  const posed = (name) => ({ turn: POSES[name][0], tilt: POSES[name][1], zoom: 1, pan: [0, 0] });

  /**
   * The screen's right and up, and the way to the eye.
   * @type {(eye: Eye) => THREE.Vector3[]}
   */
  function screenAxes(eye) {
    const [turn, tilt] = [eye.turn, eye.tilt].map((angle) => (angle * Math.PI) / 180);
    const [c, s, level, rise] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    return [
      new THREE.Vector3(c, s, 0),
      new THREE.Vector3(-s * rise, c * rise, level),
      new THREE.Vector3(s * level, -c * level, rise),
    ];
  }

  /**
   * Looks at the origin. The window is its left, right, top and bottom, and all within the reach is seen.
   * @type {(eye: Eye, window: number[], reach: number) => THREE.OrthographicCamera}
   */
  function cameraAt(eye, [left, right, top, bottom], reach) {
    const [, up, toward] = screenAxes(eye);
    const camera = new THREE.OrthographicCamera(left, right, top, bottom, 0, 2 * reach);
    camera.position.addScaledVector(toward, reach);
    camera.up.copy(up);
    camera.lookAt(new THREE.Vector3());
    return camera;
  }

  /**
   * Shows everything, before zoom and pan.
   * @type {(model: Model, state: ViewState, aspect: number) => THREE.OrthographicCamera}
   */
  function framing(model, state, aspect) {
    const point = new THREE.Vector3();
    const [[left, right], [bottom, top]] = screenAxes(state)
      .slice(0, 2)
      .map((axis) => {
        let [low, high] = [Infinity, -Infinity];
        for (const points of state.pattern ? [model.box, model.lobePoints] : [model.box]) {
          for (let i = 0; i < points.length; i += 3) {
            const along = point.fromArray(points, i).dot(axis);
            [low, high] = [Math.min(low, along), Math.max(high, along)];
          }
        }
        return [low, high];
      });
    const whole = Math.max((right - left) / aspect, top - bottom) / 0.92;
    const [x, y] = [(left + right) / 2 - state.pan[0] * whole * aspect, (bottom + top) / 2 + state.pan[1] * whole];
    const half = whole / 2 / state.zoom;
    return cameraAt(state, [x - half * aspect, x + half * aspect, y + half, y - half], 2 * model.reachMm);
  }

  /**
   * A colour scale between its two ends.
   * @type {(name: string, low: string, ramp: number[], high: string) => HTMLElement}
   */
  function colourScale(name, low, ramp, high) {
    const bar = document.createElement("i");
    bar.style.background = `linear-gradient(to right, ${ramp.map((rgb) => colour(rgb))})`;
    const ends = Object.assign(document.createElement("span"), { className: "ramp" });
    ends.append(`${low} `, bar, ` ${high}`);
    const line = document.createElement("div");
    line.append(`${name}: `, ends);
    return line;
  }

  class SceneView {
    available = true;
    /** @type {ViewState} */
    state = { ...posed("oblique"), plates: true, pattern: false, currents: false };
    /** @type {SceneData} */
    data = {};
    /** @type {Model | undefined} */
    model;
    /** @type {THREE.OrthographicCamera | undefined} */
    camera;
    /** @type {Element | null} */
    scales = null;
    pending = false;
    light = new THREE.DirectionalLight(0xffffff, 1.7);
    scene = new THREE.Scene().add(new THREE.AmbientLight(0xffffff, 1.5), this.light);
    axes = objects.axes(theme().soft);

    /**
     * @param {HTMLCanvasElement} canvas
     * @param {WebGL2RenderingContext} context
     */
    constructor(canvas, context) {
      this.canvas = canvas;
      this.renderer = Object.assign(new THREE.WebGLRenderer({ canvas, context }), { autoClear: false });
      this.renderer.setClearColor(0, 0);
      canvas.tabIndex = 0;
      canvas.addEventListener("webglcontextrestored", () => this.change({}));
      new ResizeObserver(() => this.change({})).observe(canvas);
      onTheme(() => {
        objects.free(this.axes);
        this.axes = objects.axes(theme().soft);
        this.draw();
      });
      this.followPointer();
      this.followKeys();
    }

    /**
     * Keeps the camera.
     * @param {SceneData} data
     */
    show(data) {
      if (this.model) {
        this.scene.remove(this.model.root);
        objects.free(this.model.root);
      }
      this.data = data;
      this.model = data.parts?.length ? objects.of(data) : undefined;
      if (this.model) {
        this.scene.add(this.model.root);
      }
      this.change({});
    }

    /**
     * Obeys the controls inside an element. A layer that has no checkbox there is not shown, but for the ground.
     * @param {ParentNode} root
     */
    bind(root) {
      /** @type {(selector: string, act: (control: HTMLInputElement) => void) => void} */
      const onClick = (selector, act) => {
        for (const control of root.querySelectorAll(selector)) {
          control.addEventListener("click", () => act(/** @type {HTMLInputElement} */ (control)));
        }
      };
      onClick("[data-pose]", (button) => this.change(posed(button.dataset.pose ?? "oblique")));
      onClick("[data-zoom]", (button) => this.zoom(Number(button.dataset.zoom)));
      for (const name of SWITCHES) {
        const box = root.querySelector(`[data-${name}]`);
        this.state[name] = box instanceof HTMLInputElement ? box.checked : this.state[name];
        onClick(`[data-${name}]`, ({ checked }) => this.change({ [name]: checked }));
      }
      const ramp = root.querySelector("[data-ramp]");
      if (ramp instanceof HTMLElement) {
        ramp.style.background = `linear-gradient(to right, ${objects.PATTERN_RAMP.map((rgb) => colour(rgb))})`;
      }
      this.scales = root.querySelector("[data-scales]");
      this.change({});
    }

    /** @param {Partial<ViewState>} changes */
    change(changes) {
      const state = Object.assign(this.state, changes);
      state.tilt = Math.max(-90, Math.min(90, state.tilt));
      state.zoom = Math.max(1, Math.min(200, state.zoom));
      if (!this.pending) {
        this.pending = true;
        setTimeout(() => this.draw());
      }
    }

    /** @param {number} factor */
    zoom(factor) {
      this.change({ zoom: this.state.zoom * factor });
    }

    /**
     * Turns the antenna, or moves it. Steps are in pixels.
     * @type {(right: number, down: number, moving: boolean) => void}
     */
    drag(right, down, moving) {
      const { state, canvas } = this;
      const shares = [right / canvas.clientWidth, down / canvas.clientHeight];
      const pan = state.pan.map((share, k) => share + shares[k] / state.zoom);
      this.change(moving ? { pan } : { turn: state.turn - right / 2, tilt: state.tilt + down / 2 });
    }

    draw() {
      const { state, model, renderer, light } = this;
      const [width, height] = [this.canvas.clientWidth, this.canvas.clientHeight];
      this.pending = false;
      this.describeScales();
      if (width * height === 0) {
        return;
      }
      renderer.setPixelRatio(Math.min(2, devicePixelRatio));
      renderer.setSize(width, height, false);
      renderer.clear();
      if (!model) {
        return;
      }
      for (const name of SWITCHES) {
        model.layers[name].visible = state[name];
      }
      model.layers.elements.visible = !(state.currents && this.data.currents);
      // Over the viewer's shoulder, on the side of the ground that is in view.
      const [right, up, toward] = screenAxes(state);
      light.position
        .copy(toward)
        .addScaledVector(right, -0.45)
        .addScaledVector(up, state.tilt < 0 ? -0.7 : 0.7);
      this.camera = framing(model, state, width / height);
      renderer.render(this.scene, this.camera);
      // An axis that points at the eye would put its name on the others' root.
      [toward.x, toward.y, toward.z].forEach((along, k) => {
        this.axes.children[k].visible = Math.abs(along) < 0.98;
      });
      renderer.setViewport(0, height - AXES_PX, AXES_PX, AXES_PX);
      renderer.clearDepth();
      renderer.render(this.axes, cameraAt(state, [-1.75, 1.75, 1.75, -1.75], 3));
    }

    describeScales() {
      const { surface, currents } = this.data;
      this.scales?.replaceChildren();
      if (surface && this.state.pattern) {
        const [low, high] = [number(surface.floor_dbic, 1), `${number(surface.peak_dbic, 1)} dBic`];
        this.scales?.append(colourScale("Simulated co-polar gain", low, objects.PATTERN_RAMP, high));
      }
      if (currents && this.state.currents) {
        const high = `${number(currents.top_amps_per_m, 1)} A/m or more`;
        this.scales?.append(colourScale("Simulated current, for 1 W", "0", objects.CURRENT_RAMP, high));
      }
    }

    /**
     * The name of the nearest part under the pointer.
     * @param {PointerEvent} event
     */
    nameAt({ offsetX, offsetY }) {
      const { model, camera, canvas } = this;
      if (!model || !camera) {
        return "";
      }
      const ray = new THREE.Raycaster();
      ray.setFromCamera(
        { x: (2 * offsetX) / canvas.clientWidth - 1, y: 1 - (2 * offsetY) / canvas.clientHeight },
        camera,
      );
      const named = Object.values(model.layers).flatMap((layer) =>
        layer.visible ? layer.children.filter(({ name }) => name) : [],
      );
      return ray.intersectObjects(named, false)[0]?.object.name ?? "";
    }

    followPointer() {
      const { canvas } = this;
      /** @type {PointerEvent | null} */
      let held = null;
      canvas.addEventListener("pointerdown", (event) => {
        held = event;
        canvas.setPointerCapture(event.pointerId);
      });
      canvas.addEventListener("lostpointercapture", () => {
        held = null;
      });
      canvas.addEventListener("pointermove", (event) => {
        if (!held) {
          canvas.title = this.nameAt(event);
        } else if (held.pointerId === event.pointerId) {
          this.drag(event.clientX - held.clientX, event.clientY - held.clientY, event.shiftKey);
          held = event;
        }
      });
      // The wheel alone scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl.
      canvas.addEventListener(
        "wheel",
        (event) => {
          if (event.ctrlKey) {
            event.preventDefault();
            this.zoom(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100));
          }
        },
        { passive: false },
      );
    }

    followKeys() {
      this.canvas.addEventListener("keydown", (event) => {
        const step = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] }[event.key];
        const factor = { "+": 1.25, "=": 1.25, "-": 0.8 }[event.key];
        if ((step || factor) && !event.ctrlKey && !event.metaKey && !event.altKey) {
          event.preventDefault();
          this.zoom(factor ?? 1);
          this.drag(step?.[0] ?? 0, step?.[1] ?? 0, event.shiftKey);
        }
      });
    }
  }

  /**
   * Says why there is no view, and disables its controls.
   * @param {HTMLCanvasElement} canvas
   */
  function noView(canvas) {
    canvas.after(Object.assign(document.createElement("p"), { className: "no-view", textContent: NO_WEBGL }));
    canvas.style.display = "none";
    return {
      available: false,
      show: () => undefined,
      /** @param {ParentNode} root */
      bind(root) {
        for (const control of root.querySelectorAll(
          "[data-pose], [data-zoom], [data-plates], [data-pattern], [data-currents]",
        )) {
          control.toggleAttribute("disabled", true);
        }
      },
    };
  }

  /** @type {(canvas: HTMLCanvasElement) => {available: boolean, show(data: SceneData): void, bind(root: ParentNode): void}} */
  const view = (canvas) => {
    // A drawing that is preserved can be printed and copied.
    const context = canvas.getContext("webgl2", { alpha: true, antialias: true, preserveDrawingBuffer: true });
    return context ? new SceneView(canvas, context) : noView(canvas);
  };
  return view;
})();
