import { useQuery } from '@apollo/client/react';
import { CustomerOrders } from '../generated/orders.ts';
import { List } from '../parts/list.tsx';
import { Empty } from '../parts/screen.tsx';
import { usePage } from '../parts/url.ts';
import { orderColumns } from './columns.tsx';

export function OrdersOfCustomer({ id }: { id: string }) {
  return (
    <List
      label="Orders"
      query={useQuery(CustomerOrders, { variables: { id, ...usePage() } })}
      rows={({ customer }) => customer?.orders}
      href={(order) => `/orders/${order.id}`}
      columns={orderColumns.filter(({ header }) => header !== 'Buyer')}
      empty={
        <Empty title="No orders yet">What they order without signing in is listed apart, as a guest’s.</Empty>
      }
    />
  );
}
