import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const otherServices = {
  regex:
    '^@souk/(?!(kit|commerce)(/|$))|(^|/)(subgraphs|gateway|packages)/|^(\\.\\./){2,}(catalog|orders|users|kit|cli)/src/',
  message: 'A service shares code only through @souk/kit. Ask another subgraph through its peer client.',
};
const driver = {
  regex: '^mongodb$',
  allowTypeImports: true,
  message: 'Only a store speaks MongoDB.',
};
const stores = {
  regex: 'store\\.ts$',
  allowTypeImports: true,
  message: 'A resolver calls feature logic, which calls the store.',
};
const resolvers = {
  regex: '(?<!generated/)resolvers\\.ts$',
  message: 'Imports point one way: resolver → feature logic → store → driver.',
};

const forbid = (files, patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['**/dist/', '**/generated/', '**/.souk/'] },
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { globals: globals.node, parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['**/*.js', '**/*.test.ts', 'tests/**', 'scripts/**', 'docs/**'],
    extends: [tseslint.configs.disableTypeChecked],
  },
  { files: ['**/*.test.ts'], languageOptions: { globals: globals.jest } },
  // Tests read GraphQL answers of any shape.
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  { files: ['gateway/graphiql/**'], languageOptions: { globals: globals.browser } },

  forbid(['packages/kit/src/**/*.ts', 'gateway/src/**/*.ts'], [otherServices]),
  forbid(['subgraphs/*/src/**/*.ts'], [otherServices, driver, resolvers]),
  forbid(['subgraphs/*/src/**/*resolvers.ts'], [otherServices, driver, stores]),
  forbid(['subgraphs/*/src/**/*store.ts'], [otherServices, resolvers]),
  forbid(['subgraphs/*/src/main.ts', 'subgraphs/*/src/*/feature.ts'], [otherServices, driver]),
);
