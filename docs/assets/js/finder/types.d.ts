// What site_build/pages/parts/finder_data.py writes. Only the type check reads this file.

/** One text for both unit systems, or the metric and the US one. */
export type Wordings = string | [string, string];
export type Value = number | string | boolean | number[] | string[];

export interface CodeEntry {
  path: string;
  name: string;
  title: string;
  keys: string[];
  /** How many digits of length end the maker's order codes; 0 if none. */
  lengthDigits: number;
  isShaft: boolean;
}

export interface Column {
  name: string;
  label: string;
  group: string;
  /** For numbers: the metric and the US unit, and the size and zero of the US one. */
  units?: [string, string];
  usSize?: number;
  usZero?: number;
}

export interface Part {
  /** As `driveline parts --json` prints it. */
  record: {
    id: string;
    maker: string;
    code: string;
    variant: string;
    kind: string;
    family: string;
    title: string;
    values: Record<string, Value>;
    marks: { field: string; status: string }[];
  };
  name: string;
  path: string;
  words: string;
  /** The column of the torque that is shown while no rating is chosen. */
  rating: string;
  /** The flanges with which it can be had, and the greatest angle with each. */
  flanges: Record<string, number | null>;
  texts: Record<string, Wordings>;
  marks: Record<string, Wordings>;
}

export interface FinderData {
  columns: Column[];
  /** For each family, the place in `columns` of each of its columns. */
  families: Record<string, Record<string, number>>;
  parts: Part[];
}

export interface State {
  /** The text box, the lists, `sort` and `view`, by name. */
  texts: Record<string, string>;
  /** The numeric filters that are set, in metric units. */
  limits: Record<string, number>;
  compare: string[];
}
