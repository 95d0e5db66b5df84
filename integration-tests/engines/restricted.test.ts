import { memoryState } from 'mikro-orm-scout';
import { engineConformance } from 'mikro-orm-scout/testing';
import { restrictedEngine } from '../support/restricted-engine';

engineConformance({ name: 'an engine with every restriction', engine: restrictedEngine, state: memoryState });
