import { Refusal } from '../../calc/errors.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { EC5 } from '../../codes/annex/editions.js';
import { type Timber, timberPressure } from '../../codes/en1995/materials.js';
import type { Pressed } from '../pressure.js';

export function pressedTimber(timber: Timber, grain: 'längs' | 'quer' | undefined, k_c90?: Quantity): Pressed {
  if (!grain)
    throw new Refusal('Bei Holz fehlt die Richtung des Drucks.', '„faser: längs“ oder „faser: quer“ angeben.', [
      'baustoff',
    ]);
  const [{ name, product }, across] = [timber, grain === 'quer'];
  if (k_c90 && k_c90.value > (across ? product.support : 1)) {
    const most = `Für ${name} ist „k_c90“ höchstens ${quantity('', product.support)}.`;
    throw new Refusal(across ? most : '„k_c90“ gilt nur quer zur Faser.', '„k_c90“ verringern oder streichen.', [
      'k_c90',
    ]);
  }
  return {
    kind: 'holz',
    name,
    clause: EC5(across ? '6.1.5' : '6.1.4'),
    strength: (sheet, _, acting) => timberPressure(sheet, timber, acting, across, k_c90),
  };
}
