import { fileURLToPath } from 'node:url';
import usual from '../../vitest.config.js';

export default {
  test: {
    ...usual.test,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    include: ['tests/recovery/*.test.ts'],
  },
};
