// A worker of Jest's would outlive an interrupted run, and so would the services that it started.
if (process.connected) setInterval(() => process.connected || process.exit(1), 200).unref();
