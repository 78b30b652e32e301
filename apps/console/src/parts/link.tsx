import { useRouter, type RouterHistory } from '@tanstack/react-router';
import type { ComponentProps, MouseEvent } from 'react';

export const useHistory = () => useRouter().history as RouterHistory;

/** A link within the console, such as `/orders?status=PENDING`. Give it to Mantine as `component={Link}`. */
export function Link({ href, onClick, ...rest }: ComponentProps<'a'> & { href: string }) {
  const history = useHistory();
  const url = `/admin${href}`;
  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    if (
      event.defaultPrevented ||
      rest.target ||
      event.metaKey ||
      event.ctrlKey ||
      event.shiftKey ||
      event.altKey
    )
      return;
    event.preventDefault();
    history.push(url);
  }
  return <a {...rest} href={url} onClick={follow} />;
}

/** The same from code, as after saving something new. */
export function useGoTo(): (href: string) => void {
  const history = useHistory();
  return (href) => history.push(`/admin${href}`);
}
