import { defineConfig } from 'vitest/config';
import config from './vitest.config.ts';

const include = ['test/s3-server/*.test.ts', 'test/pipeline/{stores,promises}.test.ts'];

export default defineConfig({ test: { ...config.test, include, exclude: [], isolate: true, maxWorkers: 1 } });
