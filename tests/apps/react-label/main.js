// The test serves `./hence/` from the npm package's sources.
import { defineElement } from './hence/element.js';
import * as label from './pkg/label.js';

document.querySelector('x-label').count = 4;
await Promise.all([
  defineElement('x-label', label, 'Label'),
  defineElement('x-stepper', label, 'Stepper', { styles: 'button { color: rgb(1, 2, 3) }' }),
]);
