import { annexed, annexField, fromArray } from '../annex.ts';
import type { Histories } from '../histories/branch.ts';
import { DECK_KINDS, type Model, type Part } from '../model.ts';
import { mismatchesOf, undefinedProperties } from './agreement.ts';
import { blockOfItems, placeItems } from './elements.ts';
import { historyFields } from './history-fields.ts';
import { Lookup } from './lookup.ts';
import { propertyFields } from './property-fields.ts';
import type { Deck } from './types.ts';

/** A run with its deck's elements and properties, and with the binout's values on those elements. */
export function withDeck(model: Model, deck: Deck, histories?: Histories): Model {
  const lookup = new Lookup(deck, model.mesh);
  const mismatches = mismatchesOf(model, lookup);
  const [properties, { items, warnings }] = [propertyFields(model, deck, mismatches.length === 0), placeItems(lookup)];
  const masses = items.mass.map(({ mass = 0 }) => mass);
  const mismatch = `${deck.files[0].name} does not match these results: it ${mismatches.join(', and ')}. What comes from it may be wrong, and shell layers are ordered without it.`;
  const titled = (part: Part): Part => ({ ...part, title: part.title || (deck.parts.get(part.label)?.title ?? '') });
  const mesh = mismatches.length > 0 ? model.mesh : { ...model.mesh, parts: model.mesh.parts.map(titled) };
  return annexed(
    { ...model, mesh },
    {
      elements: Object.fromEntries(DECK_KINDS.map((kind) => [kind, blockOfItems(items[kind])])),
      fields: [
        ...properties.fields,
        annexField(
          'mass',
          'mass',
          0,
          fromArray(() => masses),
          { undeformed: true },
        ),
        ...(histories && !model.provenance.axis ? historyFields(model, items, histories) : []),
      ],
      warnings: [
        ...(mismatches.length > 0 ? [mismatch] : []),
        ...(deck.warnings.length > 0 ? deck.warnings : undefinedProperties(deck)),
        ...properties.warnings,
        // A d3part has only some of the nodes.
        ...(model.provenance.format === 'd3part' ? [] : warnings),
      ],
    },
  );
}
