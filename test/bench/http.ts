import http from 'node:http';

// Not fetch, which would take several times the CPU from the servers that share the machine.
const agent = new http.Agent({ keepAlive: true, timeout: 3000 });

/** Gives the value of the operation's one field. */
export function ask(url, query, variables, token) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  return new Promise((resolve, reject) => {
    http
      .request(`${url}/graphql`, { method: 'POST', agent, headers }, (response) => {
        let text = '';
        response
          .setEncoding('utf8')
          .on('data', (chunk) => (text += chunk))
          .on('error', reject);
        response.on('end', () => resolve(text));
      })
      .on('error', reject)
      .end(JSON.stringify({ query, variables }));
  }).then((text) => {
    const { data, errors } = JSON.parse(text);
    if (errors) throw new Error(errors[0].message);
    return Object.values(data)[0];
  });
}
