import { Command } from 'commander';
import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { CommandFailure } from '../failure.ts';

const CREATE_USER = `mutation ($input: CreateUserInput!) {
  createUser(input: $input) { user { id email } errors { message } }
}`;

interface Created {
  createUser: { user: { id: string; email: string } | null; errors: { message: string }[] };
}

export const adminCommand = (): Command =>
  new Command('admin').description('Manage admins.').addCommand(
    new Command('create')
      .description('Create another admin in a running shop, and print a generated password once.')
      .argument('<email>', "the new admin's e-mail address")
      .option('--name <name>', 'their name', 'Admin')
      .option('--password-stdin', 'read the password from standard input instead')
      .option('--json', 'report as JSON')
      .action(async (email: string, options: { name: string; passwordStdin?: boolean; json?: boolean }) => {
        const client = (await import('../client/connect.ts')).connectToShop();
        const generated = options.passwordStdin ? undefined : randomBytes(12).toString('base64url');
        const password = generated ?? (await text(process.stdin)).replace(/\r?\n$/, '');
        const { createUser } = await client.request<Created>(CREATE_USER, {
          input: { email, password, name: options.name, role: 'ADMIN' },
        });
        if (!createUser.user)
          throw new CommandFailure(createUser.errors.map(({ message }) => message).join(' '));
        if (options.json) console.log(JSON.stringify({ ...createUser.user, password: generated }));
        else
          console.log(
            `Created the admin ${createUser.user.email}${generated ? ` with the password ${generated}` : ''}`,
          );
      }),
  );
