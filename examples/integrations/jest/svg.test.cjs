require('../shared/svg-tests.cjs')({ test, expect, mocks: jest });
