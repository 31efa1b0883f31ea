import { items, setting } from '../../view/fields.ts';

export const selectionSettings = {
  items: setting(items, {}),
};
