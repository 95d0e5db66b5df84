import type { Content } from './http';

/** The script, the style, or for any other path the page itself, since the path of the mount is not known. */
export async function pageFile(path: string): Promise<Content> {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (name === 'dashboard.js') return { type: 'text/javascript', body: (await import('./page-bundle')).script };
  if (name === 'dashboard.css') return { type: 'text/css', body: (await import('./page-bundle')).style };
  // Without a trailing slash, a browser resolves against the folder above.
  const base = name ? `./${name.replace(/[^\w.~%-]/g, (character) => `&#${character.charCodeAt(0)};`)}/` : './';
  const body = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Scout</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${base}dashboard.css">
<script defer src="${base}dashboard.js"></script>
</head>
<body>
<div id="app"></div>
<noscript>The dashboard needs JavaScript.</noscript>
</body>
</html>
`;
  return { type: 'text/html', body };
}
