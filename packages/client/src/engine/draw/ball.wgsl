// A disc that faces the viewer, shaded like a ball. Each kind of ball has its own vertex entry point.

struct Varying {
  @builtin(position) clip: vec4f,
  @location(0) @interpolate(flat) element: u32,
  @location(1) @interpolate(flat) colour: vec4f,
  @location(2) place: vec2f,
}

fn no_ball() -> Varying {
  return Varying(NOWHERE, 0u, vec4f(0.0), vec2f(0.0));
}

// `radius` is in CSS pixels.
fn ball_vertex(vertex: u32, element: u32, centre: vec3f, radius: f32, bits: u32, distances: Distances) -> Varying {
  if (!is_drawn(distances)) {
    return no_ball();
  }
  let corner = square_corner(vertex);
  let look = look_of(element);
  let own = painted(base_colour(element, is_absent(bits)), number_or_zero(bits));
  let tint = select(0.0, 0.5, (look.y & (IS_SELECTED | IS_SINGLED)) != 0u);
  let colour = vec4f(mix(own, frame.highlight, tint), opacity_of(look));
  return Varying(project(centre, vec3f(corner, 0.7) * radius), element, colour, corner);
}

fn shade(in: Varying) -> vec4f {
  let height = 1.0 - dot(in.place, in.place);
  if (height < 0.0) {
    discard;
  }
  return vec4f(lit(in.colour.rgb, vec3f(in.place, sqrt(max(height, 0.0)))), in.colour.a);
}
