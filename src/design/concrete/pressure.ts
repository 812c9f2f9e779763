import type { ConcreteClass } from '../../codes/annex/concrete.js';
import { EC2 } from '../../codes/annex/editions.js';
import { concretePressure } from '../../codes/en1992/materials.js';
import type { Pressed } from '../pressure.js';

export function pressedConcrete(name: ConcreteClass, reinforced = false): Pressed {
  return {
    kind: 'beton',
    name: reinforced ? name : `${name}, unbewehrt`,
    clause: EC2(reinforced ? '6.1' : '12.6.1'),
    strength: (sheet) => concretePressure(sheet, name, reinforced),
  };
}
