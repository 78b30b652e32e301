import { useQuery } from '@apollo/client/react';
import { ProductToEdit } from '../generated/products.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Empty, Screen } from '../parts/screen.tsx';
import { useId } from '../parts/url.ts';
import { BACK, ProductEditor } from './editor.tsx';

export default function ProductPage() {
  const id = useId();
  const query = useQuery(ProductToEdit, { variables: { id, exists: id !== '' } });
  return (
    <Loaded query={query}>
      {({ product, shopCurrency }) =>
        product === null ? (
          <Screen title="Not found" back={BACK}>
            <Empty title="There is no such product">It may have been deleted.</Empty>
          </Screen>
        ) : (
          <ProductEditor loaded={product} shopCurrency={shopCurrency ?? ''} />
        )
      }
    </Loaded>
  );
}
