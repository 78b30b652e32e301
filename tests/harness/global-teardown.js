export default function tearDown() {
  return globalThis.cleanUpMachine();
}
