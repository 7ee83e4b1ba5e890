// Passes connections on. The argument is a JSON list of {from, to, keys}: each end is {path} or {host, port}, and with
// keys the first end speaks TLS. It prints a line once all of them listen, and ends with its standard input.
const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const tls = require('node:tls');

const options = { allowHalfOpen: true, noDelay: true };

function pass(source, target) {
  source.pipe(target);
  source.on('error', () => target.destroySoon());
}

function listen({ from, to, keys }) {
  const connect = (client) => {
    const server = net.connect({ ...to, ...options });
    pass(client, server);
    pass(server, client);
  };
  const listener = keys
    ? tls.createServer({ pfx: fs.readFileSync(keys.file), passphrase: keys.password, ...options }, connect)
    : net.createServer(options, connect);
  return once(listener.listen(from), 'listening');
}

Promise.all(JSON.parse(process.argv[2]).map(listen)).then(() => console.log('listening'));
process.stdin.resume().on('end', () => process.exit());
