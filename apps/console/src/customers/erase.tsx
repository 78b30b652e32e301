import { ask, mutate } from '../api/client.ts';
import { EraseAccount, EraseGuest, IsCustomerKnown } from '../generated/customers.ts';
import { ConfirmButton } from '../parts/dialog.tsx';
import { useGoTo } from '../parts/link.tsx';

const CHECKS = 10;
const CHECK_GAP_MS = 500;

/** Erasure follows within seconds. Until then, the list would still show them. */
async function untilGone(id: string): Promise<void> {
  for (let checks = 0; checks < CHECKS && (await ask(IsCustomerKnown, { id })).customer; checks++)
    await new Promise((resolve) => setTimeout(resolve, CHECK_GAP_MS));
}

export function EraseButton({
  id,
  name,
  guestEmail,
}: {
  id: string;
  name: string;
  guestEmail: string | null;
}) {
  const goTo = useGoTo();
  async function erase(): Promise<void> {
    await (guestEmail ? mutate(EraseGuest, { email: guestEmail }) : mutate(EraseAccount, { id }));
    // The shop has taken it on, whether or not it can be asked now.
    await untilGone(id).catch(() => undefined);
    goTo('/customers');
  }
  return (
    <ConfirmButton label="Erase" title={`Erase ${name}?`} action={erase} done="The customer is being erased.">
      {guestEmail
        ? `Every guest order under ${guestEmail} loses`
        : 'Their account is deleted, and their orders lose'}{' '}
      names, addresses and notes. Items and amounts stay. An order that has yet to ship keeps its address
      until it ends. This cannot be undone.
    </ConfirmButton>
  );
}
