import { serve } from '../test/support/static-server.mjs';

const routes = {
  '/': (_request, response) => response.writeHead(302, { location: '/demo/' }).end(),
};

const server = await serve({ routes, port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  return serve({ routes });
});
console.log(`The demo is at ${server.origin}/demo/ (Ctrl+C stops it)`);
