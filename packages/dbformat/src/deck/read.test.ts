import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { modes } from '../../../../testing/other-kinds.ts';
import { card, RIG_DECK } from '../../../../testing/rig.ts';
import { open } from '../../../../testing/words.ts';
import { Lookup, labelsInSet, memorySource, readColumn, readDeck, withDeck } from '../index.ts';
import { undefinedProperties } from './agreement.ts';
import { evaluateExpression } from './expression.ts';

function read(files, encode = (text) => Buffer.from(text)) {
  const all = Array.isArray(files) ? { 'main.k': files } : files;
  const open = (name) => Object.hasOwn(all, name) && memorySource(name, encode(`${all[name].join('\n')}\n`));
  return readDeck(open('main.k'), open);
}
const near = (list) => list.map((value) => expect.closeTo(value, 9));

test.each([
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['keywords in lower case', (text) => Buffer.from(text.replace(/^\*.*/gm, (line) => line.toLowerCase()))],
  [
    'comments and unknown keywords',
    (text) => Buffer.from(text.replace(/^\*/gm, '*NOT_KNOWN\n1,2,x\n*').replaceAll('\n', '\n$ 5\n')),
  ],
  ['megabytes of comments', (text) => Buffer.from(text.replace('*TITLE', `${'$ a comment\n'.repeat(4e5)}*TITLE`))],
])('a deck with %s reads the same', (_, encode) => {
  expect(read(RIG_DECK).warnings).toEqual([]);
  expect(read(RIG_DECK, encode)).toEqual(read(RIG_DECK));
});

test('the fixed, free, long and I10 formats give the same elements', () => {
  const labels = fc.array(fc.tuple(...new Array(4).fill(fc.integer({ min: 1, max: 99_999_999 }))), {
    minLength: 1,
    maxLength: 5,
  });
  const check = (rows) => {
    const inWidth = (width) => rows.map((row) => card(row, new Array(4).fill(width)));
    const decks = [
      ['*ELEMENT_DISCRETE', ...inWidth(8)],
      ['*ELEMENT_DISCRETE', ...rows.map((row) => row.join(' , '))],
      ['*ELEMENT_DISCRETE+', ...inWidth(20)],
      ['*KEYWORD 100M LONG=Y', '*ELEMENT_DISCRETE', ...inWidth(20)],
      ['*KEYWORD long=y', '*ELEMENT_DISCRETE -', ...inWidth(8)],
      ['*ELEMENT_DISCRETE %', ...inWidth(10)],
    ];
    for (const deck of decks)
      expect(read(deck).items).toEqual(rows.map(([label, part, ...nodes]) => ({ kind: 'spring', label, part, nodes })));
  };
  fc.assert(fc.property(labels, check), { seed: 5, numRuns: 30 });
});

describe('numbers and parameters', () => {
  const densityOf = (field, ...before) => read([...before, '*MAT_ELASTIC', `1,${field}`]).materials.get('1')?.density;

  test.each([
    ['7.85-9', 7.85e-9],
    ['7.85D-9', 7.85e-9],
    ['+.5', 0.5],
    ['2.', 2],
    ['1+3', 1000],
    ['<max(1, 3)/2.>', 1.5],
  ])('%s', (field, value) => {
    expect(densityOf(field)).toBe(value);
  });

  test.each([
    ['7/2', 3],
    ['7/2.0', 3.5],
    ['-3**2', 9],
    ['2**3**2', 512],
    ['1-2-3', -4],
    ['sqrt(4)*(1+&n)', 8],
    ['nint(2.5)/2', 1],
  ])('%s is %d', (text, value) => {
    expect(evaluateExpression(text, () => ({ value: 3, isInteger: true })).value).toBe(value);
  });

  test('the first definition holds unless the deck says otherwise, and a local one only in its own file', () => {
    const twice = ['*PARAMETER', 'R Rho,2,r rho,3'];
    expect([densityOf('&RHO', ...twice), densityOf('&rho', '*PARAMETER_DUPLICATION', '4', ...twice)]).toEqual([2, 3]);
    expect(densityOf('-&b', ...twice, '*PARAMETER_EXPRESSION', 'R b       1 - rho *', '          4')).toBe(7);
    const { materials } = read({
      'main.k': [...twice, '*INCLUDE', 'own.k', '*MAT_ELASTIC', '1,&rho'],
      'own.k': ['*PARAMETER_LOCAL', 'Rrho,9', '*MAT_ELASTIC', 'steel,&rho'],
    });
    expect([materials.get('1').density, materials.get('STEEL').density]).toEqual([2, 9]);
  });

  test.each([
    ['1 7.8e-9 210000', 'line 2: "1 7.8e-9 2" in field 1 is not a number'],
    ['1\t7.8e-9', 'line 2: it has a tab'],
    ['1,&rho', 'line 2: the parameter rho is not defined'],
    ['1.5,2', 'line 2: "1.5" in field 1 is not a whole number'],
  ])('%j is left out with a warning, and the next keyword is read', (line, warning) => {
    const { materials, warnings } = read(['*MAT_ELASTIC', line, '*MAT_RIGID', '2,1']);
    expect([[...materials.keys()], warnings]).toEqual([['2'], [expect.stringContaining(`main.k, ${warning}`)]]);
  });
});

describe('includes', () => {
  test('a transform offsets ids, converts units and moves points, inner before outer', () => {
    const deck = read({
      'main.k': [
        '*DEFINE_TRANSFORMATION',
        '1',
        'ROTATE,0,0,1,0,0,0,90',
        'TRANSL,5,0,0',
        '*INCLUDE_TRANSFORM',
        'a.k',
        '10,20,30,40,50,0,0',
        '60',
        '0.001,1,1000',
        '1',
      ],
      'a.k': ['*DEFINE_TRANSFORMATION', '2', 'MIRROR,1,0,0,2,0,0', '*INCLUDE_TRANSFORM', 'b.k', '100', '', '', '2'],
      'b.k': [
        '*NODE',
        '1,3,0,0',
        '*PART',
        'P',
        '1,2,3',
        '*SECTION_SHELL',
        '2',
        '0.002',
        '*MAT_ELASTIC',
        '3,7850,2.1e11,0.3',
        '*ELEMENT_DISCRETE',
        '1,1,1,2',
        '*SET_NODE_LIST',
        '1',
        '1,2',
      ],
    });
    expect([deck.warnings, deck.files.map(({ parent }) => parent)]).toEqual([[], [-1, 0, 1]]);
    expect(deck.sampledNodes.get(111)).toEqual(near([5, -1000, 0]));
    expect(deck.parts.get(31)).toEqual({ file: 2, title: 'P', section: '62', material: '43' });
    const { density, modulus } = deck.materials.get('43');
    expect([deck.sections.get('62').thickness, density * 1e9, modulus / 1e5]).toEqual(near([2, 7.85, 2.1]));
    expect([deck.items, deck.sets.get('node 51').runs]).toEqual([
      [{ kind: 'spring', label: 21, part: 31, nodes: [111, 112] }],
      [111, 111, 1, 112, 112, 1],
    ]);
  });

  test('a file is found along the paths, and its name can go on in the next line', () => {
    const { parts, warnings } = read({
      'main.k': ['*INCLUDE_PATH', 'lib', '*INCLUDE', 'sub\\long_ +', 'name.k'],
      'lib/sub/long_name.k': ['*PART', '', '1'],
    });
    expect([[...parts.keys()], warnings]).toEqual([[1], []]);
  });

  test.each([
    [['*INCLUDE', 'gone.k'], 'main.k, line 2: gone.k is not found.'],
    [['*INCLUDE', 'main.k'], 'main.k includes itself.'],
    [['*INCLUDE_TRANSFORM', 'wall.k', '', '', '', '8'], 'a transformation that Crumple cannot follow'],
    [['*SET_NODE_GENERAL', '4', 'ALL'], 'set 4 is given by rules'],
    [[' *PART', 'x', '5'], 'line 1: a keyword must start in column 1'],
  ])('%j gives a warning', (lines, warning) => {
    const deck = read({ 'main.k': [...lines, '*PART', '', '1'], 'wall.k': ['*RIGIDWALL_PLANAR', '0', '0,0,0,1,0,0'] });
    expect([[...deck.parts.keys()], deck.walls, deck.warnings]).toEqual([[1], [], [expect.stringContaining(warning)]]);
  });
});

test('optional cards do not put later definitions out of step', () => {
  const deck = read([
    '*PART_INERTIA_CONTACT',
    'A',
    '1,1,1',
    '0,0,0,1,1',
    '1',
    '0',
    '1,0,0',
    '0.1',
    'B',
    '2,2,2',
    '0,0,0,1,0',
    '1',
    '0',
    '0.1',
    '*SECTION_SHELL_TITLE',
    'Plies',
    '1,2,1,9,0,0,1',
    '1',
    '0,45',
    '90',
    'Plain',
    '2',
    '3',
    '*PART_COMPOSITE',
    'C',
    '3,16',
    '1,0.5,0,0,2,0.25',
    '1,0.5',
    '*END',
    '*PART',
    'After the end',
    '4',
  ]);
  expect([...deck.parts].map(([id, { title }]) => `${id}${title}`)).toEqual(['1A', '2B', '3C']);
  expect([...deck.sections.values()].map(({ points, thickness }) => [points, thickness])).toEqual([
    [9, 1],
    [2, 3],
  ]);
  expect([deck.parts.get(3).layup, deck.warnings]).toEqual([{ plies: 3, thickness: 1.25 }, []]);
});

test('any lines at all give a deck, and never a crash', () => {
  const lines = Object.values(RIG_DECK).flat();
  const check = (some) => void expect(read(some).files).toHaveLength(1);
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constantFrom(...lines), fc.string()), { maxLength: 40, size: 'max' }), check),
    { seed: 2, numRuns: 300 },
  );
});

test('a hyphen or a slash is part of a keyword', () => {
  const { materials, warnings } = read([
    ...['*MAT_3-PARAMETER_BARLAT', '7,2.7e-9,70000,0.33,1,500,120'],
    ...['*MAT_SPOTWELD_DAMAGE-FAILURE_TITLE', 'Welds', '8,7e-9,2e5,0.3,600'],
    ...['*MAT_SIMPLIFIED_RUBBER/FOAM_TITLE', 'Rubber 60 A', '9,1e-9,2000'],
  ]);
  expect([...materials.values()].map(({ density, modulus, yieldStress }) => [density, modulus, yieldStress])).toEqual([
    [2.7e-9, 70000, undefined],
    [7e-9, 2e5, 600],
    [1e-9, undefined, undefined],
  ]);
  expect(warnings).toEqual([]);
});

test('several materials can follow one keyword, and parts whose own is not found are named', () => {
  const deck = read([
    ...['*MAT_RIGID', '1,1,10', '1,7,7', '0', '2,2,20', '', '0'],
    ...['*MAT_HONEYCOMB', '3,3', '4,4'],
    ...['*PART', 'Second', '1,0,2', 'Unread', '2,0,4'],
  ]);
  expect([...deck.materials].map(([id, { density }]) => [id, density])).toEqual([
    ['1', 1],
    ['2', 2],
    ['3', 3],
  ]);
  expect(undefinedProperties(deck)).toEqual([expect.stringContaining('1 part (2) could not be read')]);
});

test('a range of sets has those that exist', () => {
  const deck = read(['*SET_PART_LIST', '10', '1', '*SET_PART_LIST', '20', '3', '*SET_PART_ADD', '30', '9,-20']);
  const mesh = { parts: [1, 2, 3].map((label) => ({ label })) };
  expect(labelsInSet(new Lookup(deck, mesh), 'part', 30)).toEqual([1, 3]);
});

describe('properties', () => {
  test.each([
    ['JOHNSON_COOK', ['1,7.8,80,210,0.3', '350,275'], { modulus: 210, poisson: 0.3, yieldStress: 350 }],
    ['015', ['1,7.8,80', '350,275'], { yieldStress: 350 }],
    ['098', ['1,7.8,210,0.3,1', '350,275'], { modulus: 210, poisson: 0.3, yieldStress: 350 }],
    ['SPOTWELD_DAMAGE-FAILURE', ['1,7.8,210,0.3,350'], { modulus: 210, poisson: 0.3, yieldStress: 350 }],
    ['CRUSHABLE_FOAM', ['1,7.8,210,0,12'], { modulus: 210, poisson: 0 }],
    ['ORTHOTROPIC_ELASTIC', ['1,7.8,210,20,20'], {}],
  ])('*MAT_%s', (type, cards, expected) => {
    const { type: _, ...found } = read([`*MAT_${type}`, ...cards]).materials.get('1');
    expect(found).toEqual({ title: '', density: 7.8, ...expected });
  });

  test.each([
    ['part 1', '*PART\nDoor\n1,1,1', '*PART\nDoor\n1,1,2'],
    ['section 1', '*SECTION_SHELL\n1\n0.8', '*SECTION_SHELL\n1\n1.2'],
    ['material 1', '*MAT_ELASTIC\n1,7.8,210', '*MAT_RIGID\n1,7.8,210'],
    ['part set 1', '*SET_PART_LIST\n1\n5', '*SET_PART_LIST\n1\n6'],
  ])('%s is warned of if it is defined in two ways, and not if it is only repeated', (what, first, second) => {
    const warningsWith = (again) => read({ 'main.k': [first, '*INCLUDE', 'more.k'], 'more.k': [again] }).warnings;
    expect([warningsWith(first), warningsWith(second)]).toEqual([
      [],
      [expect.stringMatching(`^more.k, line \\d: ${what} is defined again`)],
    ]);
  });

  test.each([
    ['a blank solid', ['*SECTION_SOLID', '1'], 1],
    ['a solid of 0', ['*SECTION_SOLID', '1,0'], 0],
    ['a blank shell', ['*SECTION_SHELL', '1', '0.8'], 2],
    ['a blank shell under *CONTROL_SHELL', ['*SECTION_SHELL', '1', '0.8', '*CONTROL_SHELL', ',,,,16'], 16],
    ['a shell with its own', ['*SECTION_SHELL', '1,10', '0.8', '*CONTROL_SHELL', ',,,,16'], 10],
  ])('the formulation of %s', (_, lines, expected) => {
    const model = withDeck(open(...modes()), read(['*PART', '', '1,1,1', ...lines]));
    expect(readColumn(model, 0, { entity: 'shell', key: 'elform', point: 0 })[0]).toBe(expected);
  });
});
