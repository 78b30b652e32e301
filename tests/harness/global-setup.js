import { prepareMachine } from './machine.ts';

export default async function setUp() {
  globalThis.cleanUpMachine = await prepareMachine();
}
