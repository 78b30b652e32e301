import { z } from 'zod';
import { setting, type Settings } from './settings.ts';

export const limitSettings = {
  SOUK_MAX_DEPTH: setting.number(12),
  SOUK_MAX_ALIASES: setting.number(30),
  SOUK_MAX_DIRECTIVES: setting.number(50),
  SOUK_MAX_TOKENS: setting.number(2000),
  SOUK_MAX_FIELDS: setting.number(2000),
  SOUK_MAX_COST: setting.number(10_000),
  SOUK_MAX_ANSWER_VALUES: setting.number(250_000),
  SOUK_MAX_PAGE_SIZE: setting.number(100),
  SOUK_DEFAULT_PAGE_SIZE: setting.number(20),
  SOUK_MAX_BODY_BYTES: setting.number(1024 * 1024),
  SOUK_MAX_VARIABLE_DEPTH: setting.number(32),
  SOUK_MAX_SUBSCRIPTIONS: setting.number(10_000),
  SOUK_MAX_SUBSCRIPTIONS_PER_CONNECTION: setting.number(50),
};

export type Limits = Settings<typeof limitSettings>;

const OVERRIDE = /^(\w+)=([1-9]\d{0,8})\/([1-9]\d{0,8})$/;

/** `login=10/900,register=50/3600`: another maximum and window, in seconds, for some fields. */
export const fieldRateLimitsSetting = setting
  .list(z.string().regex(OVERRIDE, 'must be a list such as login=10/900,register=50/3600'))
  .transform(
    (entries) =>
      new Map(
        entries.map((entry) => {
          const [, field, max, window] = OVERRIDE.exec(entry) ?? [];
          return [field, { max: Number(max), window: Number(window) }];
        }),
      ),
  );
