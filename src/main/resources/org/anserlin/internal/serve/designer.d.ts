// What the server sends. The records of the Java packages serve and edit define these.

interface FormField {
  key: string;
  table: string;
  label: string;
  help: string;
  values: string;
  kind: string;
  choices: string[];
  when_absent: string;
  names_file: boolean;
}

/** A blank or null value removes the key. */
interface KeyChange {
  key: string;
  value: string | null;
}

interface Fix {
  label: string;
  changes: KeyChange[];
}

interface Mistake {
  key: string | null;
  line: number;
  message: string;
  advice: string;
  fixes: Fix[];
}

interface Advice {
  text: string;
  fixes: Fix[];
}

type KeyValues = Record<string, string | undefined>;

/** The stamp is empty while there is no file. */
interface FileVersion {
  text: string;
  stamp: string;
}

interface Start {
  fields: FormField[];
  presets: { name: string; summary: string; text: string }[];
  file: (FileVersion & { name: string; path: string }) | null;
  package_folder: string | null;
  kicad_project: string | null;
  limits: { design_bytes: number; file_bytes: number; total_bytes: number; files: number };
}

interface Edited {
  text: string;
  values: KeyValues;
  mistakes: Mistake[];
}

/** A table whose first row is its heading. Each later row has a rival. */
interface Choice {
  table: string[][];
  rivals: { layout: string; chosen: boolean; changes: KeyChange[] }[];
  legend: string;
}

interface Result {
  number: number;
  view: DesignView;
  warnings: Advice[];
  choice: Choice | null;
  settled: KeyValues;
  stem: string;
  as_built: boolean;
}

interface SolveEvent {
  progress?: string;
  preview?: DesignView;
  result?: Result;
  mistakes?: Mistake[];
  cancelled?: boolean;
}

/** One thing that the user did: new text, changes of keys, or both. Steps of one group are undone together. */
interface EditStep {
  text?: string;
  changes?: KeyChange[];
  move?: "undo" | "redo";
  group?: string;
}

/** Unsaved work, as the browser keeps it. The run is the page's path, and the stamp is that of the file that was edited. */
interface Draft {
  text: string;
  waiting: EditStep[];
  run: string;
  stamp: string;
}

interface Pinned {
  view: DesignView;
  text: string;
  values: KeyValues;
  settled: KeyValues;
}

type Action = [label: string, act: () => void];
