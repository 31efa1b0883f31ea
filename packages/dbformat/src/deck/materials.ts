/** A material's density, its elastic constants and its yield stress, where its cards have them. */
import { CardError } from './expression.ts';
import { define, type Reading } from './reading.ts';

/** Fields are counted from 0, through the first card and on into the second. A Poisson's ratio follows its modulus. */
interface Fields {
  readonly modulus: number;
  readonly yieldStress?: number;
}

const FIELDS_PER_CARD = 8;
/** These add cards or fields after those that are read. */
const OPTIONS =
  /(_(2D|RATE|LOG_INTERPOLATION|STOCHASTIC|MIDFAIL|RTCL|PRESTRAIN|ECHANGE|NLP2?(_FAILURE)?|DAMAGE_FAILURE|UNIAXIAL|ORTHO|RCDC(1980)?))+$/;

/** Each material goes by its number and by its name. */
// biome-ignore format: a table
const LAYOUTS: readonly (readonly [Fields, Readonly<Record<number, string>>])[] = [
  [{ modulus: 2 }, {
    1: 'ELASTIC', 18: 'POWER_LAW_PLASTICITY', 19: 'STRAIN_RATE_DEPENDENT_PLASTICITY', 20: 'RIGID', 29: 'FORCE_LIMITED',
    30: 'SHAPE_MEMORY', 33: 'BARLAT_ANISOTROPIC_PLASTICITY', 36: '3_PARAMETER_BARLAT', 63: 'CRUSHABLE_FOAM',
    64: 'RATE_SENSITIVE_POWERLAW_PLASTICITY', 89: 'PLASTICITY_POLYMER', 107: 'MODIFIED_JOHNSON_COOK',
    122: 'HILL_3R',
    124: 'PLASTICITY_COMPRESSION_TENSION', 125: 'KINEMATIC_HARDENING_TRANSVERSELY_ANISOTROPIC', 133: 'BARLAT_YLD2000',
    154: 'DESHPANDE_FLECK_FOAM', 163: 'MODIFIED_CRUSHABLE_FOAM', 169: 'ARUP_ADHESIVE', 224: 'TABULATED_JOHNSON_COOK',
    244: 'UHS_STEEL', 252: 'TOUGHENED_ADHESIVE_POLYMER', 280: 'GLASS',
  }],
  [{ modulus: 2, yieldStress: 4 }, {
    3: 'PLASTIC_KINEMATIC', 24: 'PIECEWISE_LINEAR_PLASTICITY', 26: 'HONEYCOMB', 28: 'RESULTANT_PLASTICITY',
    37: 'TRANSVERSELY_ANISOTROPIC_ELASTIC_PLASTIC', 39: 'FLD_TRANSVERSELY_ANISOTROPIC', 81: 'PLASTICITY_WITH_DAMAGE',
    100: 'SPOTWELD', 103: 'ANISOTROPIC_VISCOPLASTIC', 104: 'DAMAGE_1', 105: 'DAMAGE_2',
    106: 'ELASTIC_VISCOPLASTIC_THERMAL', 114: 'LAYERED_LINEAR_PLASTICITY', 120: 'GURSON',
    123: 'MODIFIED_PIECEWISE_LINEAR_PLASTICITY', 126: 'MODIFIED_HONEYCOMB',
  }],
  [{ modulus: 2, yieldStress: 8 }, { 98: 'SIMPLIFIED_JOHNSON_COOK', 99: 'SIMPLIFIED_JOHNSON_COOK_ORTHOTROPIC_DAMAGE' }],
  [{ modulus: 3, yieldStress: 8 }, { 15: 'JOHNSON_COOK' }],
];

/** The second field of these is no density. */
const WITHOUT_DENSITY = /^([SB]\d\d|SPRING|DAMPER|SEATBELT|GAS_MIXTURE|0*148|ALE_GAS)/;

/** Materials whose number of cards is fixed, so that another can be found after them under one keyword. */
const CARD_COUNTS: readonly (readonly [RegExp, number])[] = [
  [/^(0*1|ELASTIC|0*9|NULL|S0?1|SPRING_ELASTIC)$/, 1],
  [/^(0*3|PLASTIC_KINEMATIC)$/, 2],
  [/^(0*20|RIGID)$/, 3],
  [/^(0*24|PIECEWISE_LINEAR_PLASTICITY)$/, 4],
];

function fieldsOf(type: string): Fields | undefined {
  const name = type.replace(OPTIONS, '');
  return LAYOUTS.find(([, names]) => Number(name) in names || Object.values(names).includes(name))?.[0];
}

function readMaterial(reading: Reading, type: string, fields: Fields | undefined): void {
  const { deck, cards, place } = reading;
  const [title, first] = [cards.title(), cards.card()];
  const key = first.key(0, place.material);
  if (key === '0') throw new CardError('it has no material id');
  const both = (fields?.yieldStress ?? 0) < FIELDS_PER_CARD ? [first] : [first, cards.card()];
  const real = (at: number): number => both[Math.floor(at / FIELDS_PER_CARD)].real(at % FIELDS_PER_CARD);
  const stress = place.mass / place.length / place.time ** 2;
  // A negative value names a curve.
  const positive = (at: number, factor: number): number | undefined => (real(at) > 0 ? real(at) * factor : undefined);
  const modulus = fields && positive(fields.modulus, stress);
  // A Johnson-Cook solid may have a shear modulus alone, and then a blank ratio is no ratio of zero.
  const hasRatio = fields && (modulus !== undefined || real(fields.modulus + 1) !== 0);
  define(reading, deck.materials, [`material ${key}`, key], {
    type,
    title,
    density: WITHOUT_DENSITY.test(type) ? undefined : positive(1, place.mass / place.length ** 3),
    ...(hasRatio && { modulus, poisson: real(fields.modulus + 1) }),
    ...(fields?.yieldStress && { yieldStress: positive(fields.yieldStress, stress) }),
  });
}

export function readMaterials(reading: Reading): void {
  const { cards } = reading;
  const type = cards.keyword.replace(/^MAT_|_TITLE$/g, '');
  const count = CARD_COUNTS.find(([pattern]) => pattern.test(type))?.[1] ?? Infinity;
  do {
    readMaterial(reading, type, fieldsOf(type));
    cards.skip(count - 1);
  } while (cards.hasMore);
}
