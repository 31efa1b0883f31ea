// A dot on each node that is selected, or on every node of the visible elements.

var<storage, read> sites: array<Site>;
var<storage, read> chosen_nodes: array<u32>;

@vertex
fn node_vertex(@builtin(vertex_index) vertex: u32) -> Varying {
  let site = sites[vertex / 6u];
  let is_chosen = chosen_nodes[min(index_at(site), arrayLength(&chosen_nodes) - 1u)] != 0u;
  // The style's width is that of the others.
  let radius = select(style.width, 3.5, is_chosen);
  if (radius == 0.0 || !is_drawn(distances_at(site.element, site.corner))) {
    return no_ball();
  }
  let corner = square_corner(vertex);
  let place = project(position_at(site), vec3f(corner, 2.0) * radius);
  return Varying(place, site.element, vec4f(select(frame.ink, frame.highlight, is_chosen), 1.0), corner);
}
