import { garblingTests } from '../../robustness/garbling.js';

garblingTests(1);
