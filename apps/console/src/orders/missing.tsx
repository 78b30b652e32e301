import { Empty, Screen } from '../parts/screen.tsx';

export const MissingOrder = () => (
  <Screen title="Not found" back={{ href: '/orders', label: 'Orders' }}>
    <Empty title="There is no such order">Look for it in the list, by its number or its buyer.</Empty>
  </Screen>
);
