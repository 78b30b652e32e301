// A module of its own, so that it runs before the libraries that use the global as they load.
import { Buffer } from 'buffer/index.js';

Object.assign(globalThis, { Buffer });
