// The data that Page.java and DesignView.java make.
interface Axis {
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
}
interface Line {
  name: string;
  rgb: number;
  dashed: boolean;
}
interface Point {
  x: number;
  y: number;
}

interface Chart {
  id: string;
  title: string;
  x: Axis;
  y: Axis;
  series: (Line & { points: number[][] })[];
  limits: { label: string; upright: boolean; value: number }[];
}

interface PolarCut {
  id: string;
  toward: string;
  gain: Omit<Axis, "label">;
  series: (Line & { points: Point[] })[];
}
interface Surface {
  columns: number;
  hundredths_db: number[];
  floor_dbic: number;
  peak_dbic: number;
}

interface AxialRatioMap {
  azimuth: Omit<Axis, "label"> & { quantity: string };
  elevation: Omit<Axis, "label"> & { quantity: string };
  side: number;
  cells_db: number[];
  half_power: Point[];
}

interface Reflection {
  ghz: number;
  re: number;
  im: number;
}
interface Smith {
  ohm: number;
  design_ghz: number;
  points: Reflection[];
}

interface Place {
  name: string;
  turn: number;
  at: number[];
}
interface Mesh {
  vertices: number[];
  corners: number[];
}
interface Part extends Mesh {
  role: string;
  rgb: number;
  places: Place[];
}

/** One sheet for each kind of element. A place has the current at each vertex, in per cent of the scale's top. */
interface Currents {
  top_amps_per_m: number;
  sheets: (Mesh & { places: (Place & { percent: number[] })[] })[];
}

interface SceneData {
  parts?: Part[];
  surface?: Surface;
  currents?: Currents;
}

interface PageData extends SceneData {
  charts: Chart[];
  polar?: PolarCut[];
  map?: AxialRatioMap;
  smith?: Smith;
}

interface TableCell {
  text: string;
  number: boolean;
}
interface Table {
  title: string;
  head: TableCell[];
  rows: { cells: TableCell[] }[];
}

/** `text` is `value` to so many `places`, with its unit, or else words. */
interface Figure {
  id: string;
  label: string;
  text: string;
  value: number | null;
  unit: string;
  places: number;
}

interface DesignView {
  preview: boolean;
  name: string;
  summary: string;
  ground: string;
  verdicts: { requirement: string; wanted: string; predicted: string; met: boolean }[];
  figures: Figure[];
  build: Figure[];
  parts: Table;
  lines?: Table;
  warnings: string[];
  charts: Chart[];
  scene: SceneData;
  measured?: { notes: string[]; tables: Table[] };
}

/** The page's colours, from its CSS variables. */
interface Theme {
  ink: string;
  soft: string;
  rule: string;
  paper: string;
  dark: boolean;
}

/** A chart's ECharts option, and its key: names, each with its mark as a CSS border. */
interface Drawing {
  option: { series: object[]; [more: string]: unknown };
  key: [string, string][];
}

/** What a tooltip is told of one point. */
interface Pointed {
  seriesName: string;
  dataIndex: number;
  value: number[];
}
