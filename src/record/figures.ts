import type { Picture } from '../input/picture.js';

/** Drawings as data. Lengths are in metres; texts are plain and final, and may hold users' words. */

export type Point = readonly [x: number, y: number];

export interface SupportSketch {
  readonly name: string;
  /** From the member's left end. */
  readonly x: number;
  readonly kind: 'pinned' | 'fixed' | 'spring';
  readonly rotationalSpring: boolean;
}

export interface MemberSketch {
  readonly length: number;
  /** Left to right. What lies outside the first and the last is a cantilever. */
  readonly supports: readonly SupportSketch[];
  readonly hinges: readonly number[];
}

/** Values are positive downwards, moments clockwise, axial forces in tension; all in the unit that is named. */
export type LoadSketch = { readonly unit: string } & (
  | { readonly kind: 'line'; readonly from: number; readonly to: number; readonly start: number; readonly end: number }
  | { readonly kind: 'force' | 'moment'; readonly x: number; readonly value: number }
  | { readonly kind: 'axial'; readonly value: number }
);

/** The system with its dimensions, and above it the loads of each action. */
export interface SystemFigure {
  readonly kind: 'system';
  readonly member: MemberSketch;
  readonly actions: readonly { readonly name: string; readonly loads: readonly LoadSketch[] }[];
}

export interface Curve {
  /** x ascending; two points with one x make a jump. */
  readonly points: readonly Point[];
  readonly style: 'filled' | 'solid' | 'dashed' | 'bold';
  readonly legend?: string;
}

/** A point on a curve that is labelled: with its value, or with `text`. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly text?: string;
}

/** Curves along a member, at the same horizontal scale as its system. */
export interface DiagramFigure {
  readonly kind: 'diagram';
  readonly member: MemberSketch;
  /** A symbol such as `M_Ed`: what follows the underscore is the subscript. */
  readonly symbol: string;
  /** The unit of all y values. */
  readonly unit: string;
  readonly positive: 'down' | 'up';
  readonly curves: readonly Curve[];
  readonly marks: readonly Mark[];
}

export interface BarSketch {
  /** From the section's vertical axis. */
  readonly x: number;
  /** From the top edge. */
  readonly depth: number;
  readonly diameter: number;
}

export interface SectionSketch {
  /** Such as "Feld 1" or "Auflager B". */
  readonly title: string;
  readonly height: number;
  /** Of the web, or of the strip that is drawn of a slab. */
  readonly width: number;
  /** A slab's strip has break lines for sides and no dimension across. */
  readonly strip: boolean;
  /** At the top; `width` is the effective one. */
  readonly flange?: { readonly width: number; readonly height: number };
  readonly link?: { readonly cover: number; readonly diameter: number; readonly legs: number; readonly text: string };
  readonly layers: readonly {
    readonly face: 'top' | 'bottom';
    readonly text: string;
    readonly bars: readonly BarSketch[];
  }[];
}

/** Cross-sections side by side, at one scale. */
export interface SectionsFigure {
  readonly kind: 'sections';
  readonly sections: readonly SectionSketch[];
}

export interface Axis {
  /** A symbol as in a diagram. */
  readonly symbol: string;
  readonly unit: string;
}

/** Curves of one quantity over another, with points marked among them. The axes take in everything, and zero. */
export interface ChartFigure {
  readonly kind: 'chart';
  readonly x: Axis;
  readonly y: Axis;
  readonly curves: readonly Curve[];
  readonly marks: readonly Mark[];
}

export type Stroke = 'guide' | 'hair' | 'thin' | 'dashed' | 'medium' | 'bold';

/** One thing in a drawing. Places are in metres with y upwards; labels find a free place near theirs, earlier ones first. */
export type Drawn =
  | { readonly kind: 'line'; readonly points: readonly Point[]; readonly pen?: Stroke }
  | {
      readonly kind: 'area';
      readonly points: readonly Point[];
      readonly fill?: 'light' | 'dark';
      readonly pen?: Stroke;
    }
  | {
      readonly kind: 'circle';
      readonly at: Point;
      readonly radius: number;
      readonly fill?: 'light' | 'dark';
      readonly pen?: Stroke;
    }
  | { readonly kind: 'mark'; readonly at: Point; readonly hollow?: boolean; readonly text?: string }
  /** It ends at its place, or starts there if `pulling`. `length` is in millimetres on paper. */
  | {
      readonly kind: 'arrow';
      readonly at: Point;
      readonly direction: Point;
      readonly pulling?: boolean;
      readonly length?: number;
      readonly text?: string;
    }
  | { readonly kind: 'moment'; readonly at: Point; readonly clockwise: boolean; readonly text?: string }
  | { readonly kind: 'text'; readonly at: Point; readonly text: string }
  /** Dimensions between x values (above, below) or y values (left, right), `clear` millimetres further out. */
  | {
      readonly kind: 'chain';
      readonly side: 'above' | 'below' | 'left' | 'right';
      readonly stations: readonly number[];
      readonly clear?: number;
    };

/** A plan, elevation or section at the largest round scale that fits, with a scale bar. */
export interface DrawingFigure {
  readonly kind: 'drawing';
  readonly items: readonly Drawn[];
  /** The most millimetres on paper that the shapes may be high; 60 unless given. */
  readonly height?: number;
  /** Of the dimensions; metres unless given. */
  readonly unit?: 'm' | 'cm';
  readonly caption?: readonly string[];
}

/** Which position loads which. */
export interface FlowFigure {
  readonly kind: 'flow';
  readonly nodes: readonly { readonly id: string; readonly title: string }[];
  readonly edges: readonly (readonly [from: string, to: string])[];
}

export interface PictureFigure {
  readonly kind: 'picture';
  readonly picture: Picture;
  /** Width and height in millimetres that it must fit into; the type area unless given. */
  readonly largest?: Point;
}

export type Figure =
  PictureFigure | SystemFigure | DiagramFigure | SectionsFigure | ChartFigure | DrawingFigure | FlowFigure;
