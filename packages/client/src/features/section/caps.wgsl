// The cut through solids.

struct Varying {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat) element: u32,
  @location(1) @interpolate(flat) crossings: u32,
  @location(2) @interpolate(flat) base: vec4f,
  // The value at the first vertex, and what the other two add to it.
  @location(3) @interpolate(flat) terms: vec3f,
  @location(4) weights: vec3f,
  // What is added at the element's centre, and the place in the element.
  @location(5) @interpolate(flat) lift: f32,
  @location(6) natural: vec3f,
  @location(7) @interpolate(flat) normal: vec3f,
  @location(8) near_cuts: vec3f,
  @location(9) far_cuts: vec3f,
  @location(10) @interpolate(flat) look: vec2u,
}

@vertex
fn cap_vertex(@builtin(vertex_index) vertex: u32) -> Varying {
  let piece = pieces[vertex / 3u];
  let bits = vec3u(piece_bits(piece, 0u), piece_bits(piece, 1u), piece_bits(piece, 2u));
  let values = vec3f(number_or_zero(bits.x), number_or_zero(bits.y), number_or_zero(bits.z));
  let ends = ends_of(piece.crossings, vertex % 3u);
  let natural = mix(natural_coordinates(ends.x), natural_coordinates(ends.y), piece.fractions[vertex % 3u]);
  let first = vertex_of(piece, 0u);
  let normal = select(cross(vertex_of(piece, 1u) - first, vertex_of(piece, 2u) - first), cap.normal, cap.is_flat != 0u);
  let cuts = cap_distances(piece, vertex % 3u);
  return Varying(
    // Just in front of a face that lies in the plane.
    select(NOWHERE, project(vertex_of(piece, vertex % 3u), vec3f(0.0, 0.0, 0.1)), is_selected(piece.element)),
    piece.element,
    piece.crossings,
    base_colour(piece.element, is_absent(bits.x) || is_absent(bits.y) || is_absent(bits.z)),
    values - vec3f(0.0, values.xx),
    vec3f(vec3u(vertex % 3u) == vec3u(0u, 1u, 2u)),
    lift_of(piece.element, mean_of_corners(piece.element)),
    select(natural, vec3f(0.0, 0.0, natural.z), style.raw_at == RAW_AT_LAYER),
    in_camera_axes(unit(normal)),
    cuts[0],
    cuts[1],
    look_of(piece.element),
  );
}

fn shade(in: Varying) -> vec4f {
  let tent = 1.0 - abs(in.natural);
  let value = dot(in.terms, vec3f(1.0, in.weights.yz)) + in.lift * tent.x * tent.y * tent.z;
  let slope = length(vec2f(dpdx(value), dpdy(value)));
  // Side i lies across from vertex i + 2.
  let sides = in.weights.zxy;
  let sizes = inverseSqrt(dpdx(sides) * dpdx(sides) + dpdy(sides) * dpdy(sides) + 1e-12);
  let cuts = Distances(in.near_cuts, in.far_cuts);
  var line = cut_outline(cuts, Distances(slopes_of(in.near_cuts), slopes_of(in.far_cuts)));
  if (!is_drawn(cuts)) {
    discard;
  }
  if (edges_of(in.look) == EDGES_ALL) {
    let is_outer = (vec3u(in.crossings >> OUTER_SIDES) & vec3u(1u, 2u, 4u)) != vec3u(0u);
    let distances = select(vec3f(1e9), sides * sizes, is_outer);
    line = max(line, mesh_line(min(distances.x, min(distances.y, distances.z)), max(sizes.x, max(sizes.y, sizes.z))));
  }
  return surface(in.base, in.look, in.clip.xy, value, slope, in.normal, line);
}
