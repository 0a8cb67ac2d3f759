type Read = (name: string) => string | undefined;

const PORT_LINK = /_PORT_\d+_(?:TCP|UDP|SCTP)(?:_(?:PROTO|PORT|ADDR))?$/;
const SERVICE_LINK = /_SERVICE_(?:HOST|PORT(?:_\w+)?)$/;
const IP_ADDRESS = /^(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f:.]+)$/i;

/** The names less those that Kubernetes sets for each service of a namespace, which were not meant for the program. */
export function withoutServiceLinks(names: string[], read: Read): string[] {
  const services = new Set<string>();
  for (const name of names) {
    const service = serviceShownBy(name, read);
    if (service !== undefined) services.add(service);
  }
  if (services.size === 0) return names;
  return names.filter((name) => {
    if (name.endsWith("_PORT") && services.has(name.slice(0, -"_PORT".length))) {
      return !/^(?:tcp|udp|sctp):\/\//.test(read(name) ?? "");
    }
    const link = PORT_LINK.exec(name) ?? SERVICE_LINK.exec(name);
    return !link || !services.has(name.slice(0, link.index));
  });
}

/** A link's host is always an address, which tells it from a program's own `AUTH_SERVICE_HOST=auth.internal`. */
function serviceShownBy(name: string, read: Read): string | undefined {
  if (!name.endsWith("_SERVICE_HOST")) {
    return name.includes("_PORT_") && PORT_LINK.test(name) ? name.replace(PORT_LINK, "") : undefined;
  }
  const service = name.slice(0, -"_SERVICE_HOST".length);
  return read(`${service}_SERVICE_PORT`) !== undefined && IP_ADDRESS.test(read(name) ?? "") ? service : undefined;
}
