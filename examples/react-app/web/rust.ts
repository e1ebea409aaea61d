import { bridge } from '@hence/react';
import * as widgets from '../pkg/widgets.js';

export const { Calculator, Card, Counter } = bridge(widgets);
