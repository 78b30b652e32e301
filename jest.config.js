export default {
  testMatch: ['**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/', '/\\.souk/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'esnext', parser: { syntax: 'typescript' } } }] },
  globalSetup: './tests/harness/global-setup.js',
  globalTeardown: './tests/harness/global-teardown.js',
  // Only a guard against a hang: a suite starts real services, on machines with few cores.
  testTimeout: 180_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
};
