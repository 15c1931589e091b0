import { defineConfig, mergeConfig } from 'vitest/config';
import config from './vitest.config.ts';

// See test/support/effort.ts.
export default mergeConfig(config, defineConfig({ test: { env: { UFPOR_ALL_CASES: 'true' } } }));
