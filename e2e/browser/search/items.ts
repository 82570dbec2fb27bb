// Random `<ngt-instances>`, for the searches of pixels and of hits. What they bind is in the harness's `item-stock.ts`.
import type { Choices, Dice } from './dice';
import type { Sketch } from './sketch';

const stock = (...names: string[]) => names.map((name) => `stock.${name}`);

/** A function that reads `step()` itself, so that only the signal tells of the change. */
const tracking = (name: string) => `stock.${name}(step)`;

/** `placing` are the inputs of any object. The crowds are long enough to be culled and indexed. */
export function instances(dice: Dice, placing: Choices, content: Sketch[]): Sketch {
  const lists = stock(
    'threeItems',
    'threeOthers',
    'sevenItems',
    'crowd',
    'crowd',
    'otherCrowd',
    'longerCrowd',
  );
  const values: Choices = dice.chance(0.2)
    ? {
        'items!': [...stock('threeItems', 'threeOthers'), null],
        'itemPosition!': stock('threePlaces', 'threePlaces', 'placeOf'),
        itemScale: stock('threeSizes', 'sizeOf'),
        itemRotation: stock('threePlaces'),
        'itemColor!': [...stock('threeColors', 'colorOf'), undefined],
      }
    : {
        'items!': [...lists, ...lists, '[]', null],
        'itemPosition!': [
          ...stock('placeOf', 'placeOf', 'otherPlaceOf'),
          tracking('wanderer'),
          tracking('wanderer'),
        ],
        'itemScale!': [...stock('sizeOf', 'oddSizeOf'), undefined],
        'itemRotation!': stock('turnOf', 'otherTurnOf'),
        'itemColor!': [...stock('colorOf'), tracking('highlighter'), undefined],
      };
  return dice.element('ngt-instances', { ...placing, frustumCulled: [true, false], ...values }, content);
}

/** A plain instanced mesh with enough instances to be indexed. */
export function instancedCrowd(dice: Dice, placing: Choices, content: Sketch[]): Sketch {
  const inputs = {
    ...placing,
    'count!': [2, 150, 300, undefined],
    'instanceMatrix!': stock('crowdMatrices', 'otherCrowdMatrices'),
  };
  return dice.element('ngt-instanced-mesh', inputs, content, '*args="[undefined, undefined, 300]"');
}
