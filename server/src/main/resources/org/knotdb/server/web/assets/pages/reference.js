// The API reference: Swagger UI over the server's own description of itself.
import { get } from '../api.js';
import { add, h, heading } from '../dom.js';

function load(tag, attributes) {
  return new Promise((onload, onerror) => document.head.append(h(tag, { ...attributes, onload, onerror })));
}

export default async function reference(main) {
  const domNode = h('div', { id: 'reference' });
  add(main, heading('API reference'), domNode);
  const [spec] = await Promise.all([
    get('/openapi.json'),
    load('link', { rel: 'stylesheet', href: '/swagger-ui/swagger-ui.css' }),
    load('script', { src: '/swagger-ui/swagger-ui-bundle.js' }),
  ]);
  // With a validator's address, Swagger UI would call another site.
  window.SwaggerUIBundle({ domNode, spec, deepLinking: true, validatorUrl: null, tryItOutEnabled: true });
}
