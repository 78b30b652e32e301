import { callerRule, type Rule } from '@souk/kit';
import type { ShopSettings } from './settings.ts';

/** Whoever may see prices: everyone, or with SOUK_PRICES=signed-in only those who are. */
export const priceViewer = ({ SOUK_PRICES }: ShopSettings): Rule =>
  callerRule(({ viewer }) => viewer !== null || SOUK_PRICES === 'public');
