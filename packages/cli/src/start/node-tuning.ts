/**
 * How every service is launched; the Dockerfile says the same. Left alone, Node sizes its heap by the machine and
 * holds several times what a service uses. These give up some speed for much less memory.
 */
export const NODE_TUNING = {
  flags: [
    '--min-semi-space-size=8',
    '--max-semi-space-size=8',
    '--heap-growing-percent=15',
    '--no-parallel-scavenge',
  ],
  env: { MALLOC_ARENA_MAX: '1' },
};
