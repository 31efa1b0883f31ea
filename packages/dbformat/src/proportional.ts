/** Which results are in proportion to the load, so that load cases add and a harmonic response has two parts. */
import { type Column, splitKey } from './model.ts';

const PROPORTIONAL =
  /^(([dva]|rot[va]?|(load|reac)[fm])[xyz]|[se](xx|yy|zz|xy|yz|zx)|r[fmq](x|y|xy)|b(f[xyz]|m(xx|yy|zz|[yz][12])|[se](l\d|tor)|sxx|sxy|szx|eax)|(ply|bush).*|sp(f|sn|en|anav))$/;

export const isProportional = ({ entity, key }: Pick<Column, 'entity' | 'key'>): boolean =>
  entity !== 'part' && entity !== 'global' && PROPORTIONAL.test(splitKey(key)[0]);
