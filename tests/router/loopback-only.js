// Loaded ahead of Hive Gateway, whose own dependencies are not pinned: it ends before it connects to another machine.
import { Socket } from 'node:net';

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  // `net.connect` passes its arguments on as one array.
  const [target, hostAfterPort] = args.flat();
  const host = target.host ?? hostAfterPort;
  if (host !== '127.0.0.1') {
    console.error(`Refused a connection to ${host}.`);
    process.exit(1);
  }
  return connect.apply(this, args);
};
