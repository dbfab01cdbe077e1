/**
 * Finds circles in a graph, given as a map from each node to those it points to. Each is returned as a route that
 * ends where it began. There is one for every edge that a depth-first search finds pointing back.
 */
export function findCircles(graph) {
  const circles = [];
  const finished = new Set();
  const route = [];
  function visit(node) {
    if (finished.has(node)) return;
    if (route.includes(node)) {
      circles.push([...route.slice(route.indexOf(node)), node]);
      return;
    }
    route.push(node);
    for (const next of graph.get(node) ?? []) visit(next);
    route.pop();
    finished.add(node);
  }
  for (const node of graph.keys()) visit(node);
  return circles;
}
