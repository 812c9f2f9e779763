import { expr } from '../../../calc/expression.js';
import { EC2_FIRE } from '../../../codes/annex/editions.js';
import type { Open } from '../../../record/protocol.js';
import { actualCover, exposedToFire, outerAxis, type Reinforced } from '../zone.js';

export function proveFire(open: Open, section: Reinforced): void {
  const { setting, zone, bars, link, c_v } = section;
  if (!setting.fire || !exposedToFire(setting, zone)) return;
  const sheet = open('achsabstand', zone.place).under('achsabstand', EC2_FIRE(setting.slab ? '5.7' : '5.6'));
  // A given depth fixes the cover below; at a beam's sides it stays the laying cover.
  const cover = setting.input.d && !setting.slab ? expr`min(${actualCover(section)}, ${c_v})` : actualCover(section);
  const a = sheet.let('a', 'mm', expr`${cover} + ${outerAxis(bars.tension, link)}`);
  sheet.rule('brand', a, '≥', setting.fire.a);
  sheet.publish(a.named('a_fi'), setting.fire.a.named('a_fi,req'));
}
