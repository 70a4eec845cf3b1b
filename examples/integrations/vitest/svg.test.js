import { expect, test, vi } from 'vitest';
import defineTests from '../shared/svg-tests.cjs';

defineTests({ test, expect, mocks: vi });
