/** External pressure coefficients of DIN EN 1991-1-4 with its German annex. */

/** One value per station: c_pe,10, and c_pe,1 where it differs. */
type Series = { readonly ten: readonly number[]; readonly one?: readonly number[] };

export interface CoefficientTable {
  readonly section: string;
  /** h/d, h_p/h or the pitch in degrees. */
  readonly stations: readonly number[];
  readonly zones: Readonly<Record<string, { readonly suction?: Series; readonly pressure?: Series }>>;
}

export const WALLS: CoefficientTable = {
  section: 'Tab. NA.1',
  stations: [0.25, 1, 5],
  zones: {
    A: { suction: { ten: [-1.2, -1.2, -1.4], one: [-1.4, -1.4, -1.7] } },
    B: { suction: { ten: [-0.8, -0.8, -0.8], one: [-1.1, -1.1, -1.1] } },
    C: { suction: { ten: [-0.5, -0.5, -0.5], one: [-0.5, -0.5, -0.7] } },
    D: { pressure: { ten: [0.7, 0.8, 0.8], one: [1, 1, 1] } },
    E: { suction: { ten: [-0.3, -0.5, -0.5], one: [-0.5, -0.5, -0.7] } },
  },
};

/** The first station is the sharp eave. */
export const FLAT: CoefficientTable = {
  section: 'Tab. 7.2 mit NDP',
  stations: [0, 0.025, 0.05, 0.1],
  zones: {
    F: { suction: { ten: [-1.8, -1.6, -1.4, -1.2], one: [-2.5, -2.2, -2, -1.8] } },
    G: { suction: { ten: [-1.2, -1.1, -0.9, -0.8], one: [-2, -1.8, -1.6, -1.4] } },
    H: { suction: { ten: [-0.7, -0.7, -0.7, -0.7], one: [-1.2, -1.2, -1.2, -1.2] } },
    I: { suction: { ten: [-0.6, -0.6, -0.6, -0.6] }, pressure: { ten: [0.2, 0.2, 0.2, 0.2] } },
  },
};

const PITCHES = [5, 15, 30, 45, 60, 75];

/** From this pitch on a windward slope has pressure only, and the leeward slope suction only. */
export const STEEP = 60;

const WINDWARD: CoefficientTable['zones'] = {
  F: {
    suction: { ten: [-1.7, -0.9, -0.5, 0, 0, 0], one: [-2.5, -2, -1.5, 0, 0, 0] },
    pressure: { ten: [0, 0.2, 0.7, 0.7, 0.7, 0.8] },
  },
  G: {
    suction: { ten: [-1.2, -0.8, -0.5, 0, 0, 0], one: [-2, -1.5, -1.5, 0, 0, 0] },
    pressure: { ten: [0, 0.2, 0.7, 0.7, 0.7, 0.8] },
  },
  H: {
    suction: { ten: [-0.6, -0.3, -0.2, 0, 0, 0], one: [-1.2, -0.3, -0.2, 0, 0, 0] },
    pressure: { ten: [0, 0.2, 0.4, 0.6, 0.7, 0.8] },
  },
};

export const MONOPITCH_LOW_EAVE: CoefficientTable = { section: 'Tab. 7.3a', stations: PITCHES, zones: WINDWARD };

export const MONOPITCH_HIGH_EAVE: CoefficientTable = {
  section: 'Tab. 7.3a',
  stations: PITCHES,
  zones: {
    F: { suction: { ten: [-2.3, -2.5, -1.1, -0.6, -0.5, -0.5], one: [-2.5, -2.8, -2.3, -1.3, -1, -1] } },
    G: { suction: { ten: [-1.3, -1.3, -0.8, -0.5, -0.5, -0.5], one: [-2, -2, -1.5, -0.5, -0.5, -0.5] } },
    H: { suction: { ten: [-0.8, -0.9, -0.8, -0.7, -0.5, -0.5], one: [-1.2, -1.2, -0.8, -0.7, -0.5, -0.5] } },
  },
};

export const MONOPITCH_GABLE: CoefficientTable = {
  section: 'Tab. 7.3b',
  stations: PITCHES,
  zones: {
    Fhoch: { suction: { ten: [-2.1, -2.4, -2.1, -1.5, -1.2, -1.2], one: [-2.6, -2.9, -2.9, -2.4, -2, -2] } },
    Ftief: { suction: { ten: [-2.1, -1.6, -1.3, -1.3, -1.2, -1.2], one: [-2.4, -2.4, -2, -2, -2, -2] } },
    G: { suction: { ten: [-1.8, -1.9, -1.5, -1.4, -1.2, -1.2], one: [-2, -2.5, -2, -2, -2, -2] } },
    H: { suction: { ten: [-0.6, -0.8, -1, -1, -1, -1], one: [-1.2, -1.2, -1.3, -1.3, -1.3, -1.3] } },
    I: { suction: { ten: [-0.5, -0.7, -0.8, -0.9, -0.7, -0.5], one: [-0.5, -1.2, -1.2, -1.2, -1.2, -0.5] } },
  },
};

export const DUOPITCH_EAVE: CoefficientTable = {
  section: 'Tab. 7.4a',
  stations: PITCHES,
  zones: {
    ...WINDWARD,
    I: { suction: { ten: [-0.6, -0.4, -0.4, -0.2, -0.2, -0.2] }, pressure: { ten: [0.2, 0, 0, 0, 0, 0] } },
    J: {
      suction: { ten: [-0.6, -1, -0.5, -0.3, -0.3, -0.3], one: [-0.6, -1.5, -0.5, -0.3, -0.3, -0.3] },
      pressure: { ten: [0.2, 0, 0, 0, 0, 0] },
    },
  },
};

export const DUOPITCH_GABLE: CoefficientTable = {
  section: 'Tab. 7.4b',
  stations: PITCHES,
  zones: {
    F: { suction: { ten: [-1.6, -1.3, -1.1, -1.1, -1.1, -1.1], one: [-2.2, -2, -1.5, -1.5, -1.5, -1.5] } },
    G: { suction: { ten: [-1.3, -1.3, -1.4, -1.4, -1.2, -1.2], one: [-2, -2, -2, -2, -2, -2] } },
    H: { suction: { ten: [-0.7, -0.6, -0.8, -0.9, -0.8, -0.8], one: [-1.2, -1.2, -1.2, -1.2, -1, -1] } },
    I: { suction: { ten: [-0.6, -0.5, -0.5, -0.5, -0.5, -0.5] } },
  },
};
