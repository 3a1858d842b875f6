// Makes three.js's objects for the antenna, its pattern and its currents. Lengths are in millimetres.

const anserlinSceneObjects = (() => {
  /** From the pattern's floor to its peak. */
  const PATTERN_RAMP = [0x5e4fa2, 0x3288bd, 0x66c2a5, 0xe6f598, 0xfdae61, 0xd53e4f];
  /** From no current to the scale's top. */
  const CURRENT_RAMP = [0x1b0c41, 0x781c6d, 0xcf4446, 0xfb9b06, 0xfcffa4];
  const PLATES = ["GROUND", "TILE"];
  const OUTLINED = ["ELEMENT", "GROUND", "TILE", "FITTING"];
  /** The pattern's peak lies this far out, as a multiple of the antenna's reach. */
  const PATTERN_REACH = 1.15;

  /** @type {(values: number[]) => THREE.BufferAttribute} */
  const triples = (values) => new THREE.BufferAttribute(new Float32Array(values), 3);

  /** @type {(mesh: Mesh) => THREE.BufferGeometry} */
  const geometryOf = ({ vertices, corners }) =>
    new THREE.BufferGeometry().setAttribute("position", triples(vertices)).setIndex(corners);

  /**
   * Gives each vertex the ramp's colour at its share, from 0 to 1.
   * @type {(mesh: Mesh, shares: number[], ramp: number[]) => THREE.BufferGeometry}
   */
  function painted(mesh, shares, ramp) {
    const stops = ramp.map((rgb) => new THREE.Color(rgb));
    const [colours, mixed] = [new Float32Array(3 * shares.length), new THREE.Color()];
    shares.forEach((share, at) => {
      const place = Math.min(1, share) * (ramp.length - 1);
      mixed.lerpColors(stops[Math.floor(place)], stops[Math.ceil(place)], place % 1).toArray(colours, 3 * at);
    });
    return geometryOf(mesh).setAttribute("color", new THREE.BufferAttribute(colours, 3));
  }

  /** @type {(object: THREE.Object3D, place: Place) => THREE.Object3D} */
  function placed(object, { name, turn, at }) {
    object.name = name;
    object.rotation.z = (turn * Math.PI) / 180;
    object.position.fromArray(at);
    return object;
  }

  /**
   * A flat copy of an element on the ground shows that it stands above it.
   * @type {(part: Part) => THREE.Object3D[]}
   */
  function shadows({ vertices, corners, places }) {
    const flat = geometryOf({ vertices: vertices.map((value, i) => (i % 3 === 2 ? 0.1 : value)), corners });
    const grey = new THREE.MeshBasicMaterial({ color: 0x7d858f });
    return places.map((place) => placed(new THREE.Mesh(flat, grey), { ...place, name: "" }));
  }

  /** @type {(part: Part) => THREE.Object3D[]} */
  function solids(part) {
    const geometry = geometryOf(part);
    // The offset keeps an outline in front of its own faces.
    const offset = { polygonOffset: true, polygonOffsetFactor: 0.5, polygonOffsetUnits: 1 };
    const paint = new THREE.MeshLambertMaterial({ color: part.rgb, flatShading: true, ...offset });
    const edges = OUTLINED.includes(part.role) && new THREE.EdgesGeometry(geometry, 40);
    const pen = new THREE.LineBasicMaterial({ color: 0x20242a, transparent: true, opacity: 0.55 });
    return part.places.map((place) => {
      const solid = placed(new THREE.Mesh(geometry, paint), place);
      return edges ? solid.add(new THREE.LineSegments(edges, pen)) : solid;
    });
  }

  /**
   * About the origin, with decibels above its floor as the radius.
   * @type {(surface: Surface, peakMm: number) => THREE.Object3D}
   */
  function lobes({ columns, hundredths_db, floor_dbic, peak_dbic }, peakMm) {
    const shares = hundredths_db.map((hundredths) => Math.min(1, hundredths / 100 / (peak_dbic - floor_dbic)));
    const rows = shares.length / columns - 1;
    const vertices = shares.flatMap((share, at) => {
      const azimuth = (2 * Math.PI * (at % columns)) / columns;
      const elevation = Math.PI * (Math.floor(at / columns) / rows - 0.5);
      const level = Math.cos(elevation);
      return [level * Math.sin(azimuth), Math.sin(elevation), level * Math.cos(azimuth)].map(
        (part) => peakMm * share * part,
      );
    });
    const corners = shares.slice(columns).flatMap((_, at) => {
      const next = at - (at % columns) + ((at + 1) % columns);
      const pair = [
        [at, next, next + columns],
        [at, next + columns, at + columns],
      ];
      return pair.filter((three) => three.some((i) => shares[i] > 0)).flat();
    });
    const geometry = painted({ vertices, corners }, shares, PATTERN_RAMP);
    geometry.computeVertexNormals();
    // A first pass finds the nearest lobe, so that the antenna shows through that one alone.
    const depth = new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({ colorWrite: false, transparent: true }));
    const skin = new THREE.Mesh(
      geometry,
      new THREE.MeshLambertMaterial({ vertexColors: true, transparent: true, opacity: 0.74 }),
    );
    [depth.renderOrder, skin.renderOrder] = [1, 2];
    return skin.add(depth);
  }

  /** @type {(currents: Currents) => THREE.Object3D[]} */
  function sheets(currents) {
    const unlit = new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.DoubleSide });
    return currents.sheets.flatMap((sheet) =>
      sheet.places.map((place) => {
        const shares = place.percent.map((percent) => percent / 100);
        return placed(new THREE.Mesh(painted(sheet, shares, CURRENT_RAMP), unlit), place);
      }),
    );
  }

  /** @type {(objects: THREE.Object3D[]) => THREE.Group} */
  const group = (objects) => objects.reduce((all, object) => all.add(object), new THREE.Group());

  /**
   * The layers that can be shown and hidden, and the points that a view must hold, as x, y, z in turn.
   * @param {SceneData} data
   */
  function of({ parts = [], surface, currents }) {
    const elements = parts.filter(({ role }) => role === "ELEMENT");
    const plates = parts.filter(({ role }) => PLATES.includes(role));
    const others = parts.filter((part) => !elements.includes(part) && !plates.includes(part));
    const layers = {
      plates: group([...plates.flatMap(solids), ...elements.flatMap(shadows)]),
      elements: group(elements.flatMap(solids)),
      others: group(others.flatMap(solids)),
      currents: group(currents ? sheets(currents) : []),
      pattern: new THREE.Group(),
    };
    const root = group(Object.values(layers));
    const { min, max } = new THREE.Box3().setFromObject(root);
    const box = [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [x, y, min.z, x, y, max.z]));
    const reachMm = Math.max(...box.map(Math.abs));
    const pattern = surface && lobes(surface, PATTERN_REACH * reachMm);
    if (pattern) {
      layers.pattern.add(pattern);
    }
    return { root, layers, reachMm, box, lobePoints: pattern?.geometry?.getAttribute("position").array ?? [] };
  }

  /**
   * Three lines of unit length, and their names.
   * @param {string} ink
   */
  function axes(ink) {
    const ends = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ];
    const lines = new THREE.BufferGeometry().setAttribute(
      "position",
      triples(ends.flatMap((end) => [0, 0, 0, ...end])),
    );
    const names = ["x", "y", "z"].map((name, k) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 48, height: 48 });
      const style = { font: "36px system-ui, sans-serif", textAlign: "center", textBaseline: "middle", fillStyle: ink };
      const pen = canvas.getContext("2d");
      if (pen) {
        Object.assign(pen, style).fillText(name, 24, 24);
      }
      const map = Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
      const label = new THREE.Sprite(new THREE.SpriteMaterial({ map }));
      label.position.fromArray(ends[k].map((part) => 1.35 * part));
      label.scale.set(0.75, 0.75, 1);
      return label;
    });
    return new THREE.Scene().add(...names, new THREE.LineSegments(lines, new THREE.LineBasicMaterial({ color: ink })));
  }

  /**
   * The graphics card keeps an object's buffers until it is told.
   * @param {THREE.Object3D} root
   */
  const free = (root) =>
    root.traverse(({ geometry, material }) => {
      geometry?.dispose();
      material?.map?.dispose();
      material?.dispose();
    });

  return { PATTERN_RAMP, CURRENT_RAMP, of, axes, free };
})();
